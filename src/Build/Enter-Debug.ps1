# Begins the PowerShell that the Debug task leaves open.

Import-Module (Join-Path $PSScriptRoot '../../RegularlyPS.psd1')
"The Debug build is imported. Attach your debugger to process $PID, and leave with exit."

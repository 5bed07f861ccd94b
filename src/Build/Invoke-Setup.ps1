# The part of the Run task that imports the module, in a PowerShell of its own.
param([string] $Sheet, [string] $Database, [string] $Statistics, [switch] $Sample)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
Import-Module $Manifest

if ($Sample) {
    $null = New-RegularlyDatabase -Path $Database -Sample
}
& (Join-Path $Root 'docs/examples/setup.ps1') -Sheet $Sheet -Database $Database -Statistics $Statistics
exit $LASTEXITCODE

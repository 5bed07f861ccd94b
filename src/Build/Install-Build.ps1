# Installs the build as <Destination>/RegularlyPS/<version>, in place of an earlier build of that version.
param([string] $Destination)

. "$PSScriptRoot/Common.ps1"

$modules = if ($Destination) { Resolve-UserPath $Destination }
elseif ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules' }
else { [System.Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES') }

$target = Join-Path $modules 'RegularlyPS' (Get-ModuleVersion)
if ((Test-Path -LiteralPath $target) -and -not (Test-Path -LiteralPath (Join-Path $target 'RegularlyPS.psd1'))) {
    throw "$target exists and is not this module. Move it away, or choose another -Destination."
}

# The folders are swapped by renaming, so that a failure leaves the installed module whole.
$new, $old = "$target.new-$PID", "$target.old-$PID"
try {
    & "$PSScriptRoot/Copy-Module.ps1" $new
    if (Test-Path -LiteralPath $target) {
        try {
            [IO.Directory]::Move($target, $old)
        }
        catch [IO.IOException], [UnauthorizedAccessException] {
            throw "$target cannot be replaced. Close every PowerShell that has loaded RegularlyPS, and install again."
        }
    }
    [IO.Directory]::Move($new, $target)
    Remove-IfPresent $old
}
finally {
    Remove-IfPresent $new
}

"Installed in $target."
if ($modules.TrimEnd('/', '\') -in $env:PSModulePath.Split([IO.Path]::PathSeparator).TrimEnd('/', '\')) {
    'In a new PowerShell, start with: Get-Help about_RegularlyPS'
}
else {
    "That is not on the module path, so load it with: Import-Module '$((Join-Path $target 'RegularlyPS.psd1').Replace("'", "''"))'"
}

# Writes bin/RegularlyPS.<version>.nupkg, for Install-PSResource.

. "$PSScriptRoot/Common.ps1"

$name = "RegularlyPS.$(Get-ModuleVersion).nupkg"

# Compress-PSResource takes paths as wildcards, so it works away from a checkout whose path may hold brackets.
$scratch = [IO.Directory]::CreateTempSubdirectory('RegularlyPS').FullName
try {
    & "$PSScriptRoot/Copy-Module.ps1" (Join-Path $scratch 'RegularlyPS')
    Compress-PSResource -Path (Join-Path $scratch 'RegularlyPS') -DestinationPath $scratch
    Copy-File (Join-Path $scratch $name) (Join-Path $Bin $name)
}
finally {
    Remove-IfPresent $scratch
}

$package = Get-Item -LiteralPath (Join-Path $Bin $name)
'Packed {0} ({1:0.0} MB).' -f $package.FullName, ($package.Length / 1e6)

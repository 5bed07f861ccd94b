# Compiles the projects and brings bin/module up to date. What has not changed is left alone, since Windows locks a loaded module.
param([switch] $WithTests, [ValidateSet('Release', 'Debug')] [string] $Configuration = 'Release')

. "$PSScriptRoot/Common.ps1"

Invoke-Compiler ($WithTests ? (Join-Path $Root 'RegularlyPS.sln') : (Join-Path $PSScriptRoot 'Module.slnf')) $Configuration

# The files to ship, by their place in the module. SQLite comes for many more platforms than PowerShell runs on.
$files = @{ 'RegularlyPS.psm1' = Get-Item -LiteralPath (Join-Path $Root 'src/RegularlyPS.Loader/RegularlyPS.psm1') }
foreach ($output in (Get-OutputFolder RegularlyPS.Commands $Configuration), (Get-OutputFolder RegularlyPS.Loader $Configuration)) {
    foreach ($file in Get-ChildItem -LiteralPath $output -File -Recurse) {
        $place = [IO.Path]::GetRelativePath($output, $file.FullName)
        if ($place -match '^[^\\/]+\.dll$|^runtimes.(win|osx|linux|linux-musl)-(x64|arm64).native') {
            $files[$place] = $file
        }
    }
}

$images = if ($Configuration -eq 'Release') { & "$PSScriptRoot/Get-Precompiled.ps1" }
foreach ($image in $images) {
    $files[(Join-Path runtimes $image.Directory.Name lib $image.Name)] = $image
}

foreach ($place in $files.Keys) {
    $source, $target = $files[$place], [IO.FileInfo] (Join-Path $ModuleFolder $place)
    if (-not $target.Exists -or $target.LastWriteTimeUtc -ne $source.LastWriteTimeUtc) {
        Copy-File $source.FullName $target.FullName
    }
}

$helpFolder = Join-Path $ModuleFolder 'en-US'
Get-ChildItem -LiteralPath $ModuleFolder -File -Recurse |
    Where-Object { $_.Directory.Name -ne 'en-US' -and -not $files.ContainsKey([IO.Path]::GetRelativePath($ModuleFolder, $_.FullName)) } |
    ForEach-Object { $_.Delete() }

# Each noun keeps its table views beside its cmdlets; one file loads faster than many.
$views = Get-ChildItem -LiteralPath (Join-Path $Root 'src/RegularlyPS.Commands') -Filter *.format.ps1xml -Recurse |
    ForEach-Object { ([xml] (Get-Content -LiteralPath $_.FullName -Raw)).Configuration.ViewDefinitions.InnerXml }
Set-Content -LiteralPath (Join-Path $ModuleFolder 'RegularlyPS.format.ps1xml') -Value "<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>"

# Help takes a PowerShell of its own, so it is written only when something that it is made from has changed.
$stampFile = Join-Path $Bin 'artifacts/help.stamp'
$stamp = Get-Stamp @(
    Get-ChildItem -LiteralPath (Join-Path $Root 'docs/cmdlets'), (Join-Path $PSScriptRoot 'Help') -File
    Get-Item -LiteralPath $Manifest, (Join-Path $Root 'docs/about_RegularlyPS.md')
    $files['RegularlyPS.Commands.dll', 'RegularlyPS.Domain.dll']
)
if (-not (Test-Path -LiteralPath $helpFolder) -or -not (Test-Stamp $stampFile $stamp)) {
    Invoke-ChildPowerShell (Join-Path $PSScriptRoot 'Help/Write-Help.ps1') $helpFolder
    [IO.File]::WriteAllText($stampFile, $stamp)
}

# PowerShell looks for help beside whichever copy of the cmdlets' assembly it has loaded.
foreach ($place in $files.Keys -like 'runtimes*RegularlyPS.Commands.dll') {
    Get-ChildItem -LiteralPath $helpFolder | ForEach-Object { Copy-File $_.FullName (Join-Path $ModuleFolder (Split-Path $place) en-US $_.Name) }
}

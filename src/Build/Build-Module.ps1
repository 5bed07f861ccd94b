# Compiles the projects and gathers the module in bin/module.
param([switch] $WithTests)

. "$PSScriptRoot/Common.ps1"

$projects = $WithTests ? 'RegularlyPS.sln' : ('src/RegularlyPS.Commands', 'src/RegularlyPS.Loader')
foreach ($project in $projects) {
    dotnet build (Join-Path $Root $project) --configuration Release --nologo --verbosity quiet
}

if (Test-Path -LiteralPath $ModuleFolder) {
    Remove-Item -LiteralPath $ModuleFolder -Recurse -Force
}
$runtimes = New-Item -ItemType Directory -Path (Join-Path $ModuleFolder 'runtimes')

$commands = Get-OutputFolder RegularlyPS.Commands
Get-ChildItem -LiteralPath $commands, (Get-OutputFolder RegularlyPS.Loader) -Filter *.dll | Copy-Item -Destination $ModuleFolder
Copy-Item -LiteralPath (Join-Path $Root 'src/RegularlyPS.Loader/RegularlyPS.psm1') -Destination $ModuleFolder
Get-ChildItem -LiteralPath (Join-Path $commands 'runtimes') |
    Where-Object Name -Match '^(win|osx|linux|linux-musl)-(x64|arm64)$' |
    Copy-Item -Destination $runtimes -Recurse

# Each noun keeps its table views beside its cmdlets; one file loads faster than many.
$views = Get-ChildItem -LiteralPath (Join-Path $Root 'src/RegularlyPS.Commands') -Filter *.format.ps1xml -Recurse |
    ForEach-Object { ([xml] (Get-Content -LiteralPath $_.FullName -Raw)).Configuration.ViewDefinitions.InnerXml }
Set-Content -LiteralPath (Join-Path $ModuleFolder 'RegularlyPS.format.ps1xml') -Value "<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>"

# Paths and functions that the build steps share.

$Root = Split-Path (Split-Path $PSScriptRoot)
$Bin = Join-Path $Root 'bin'
$ModuleFolder = Join-Path $Bin 'module'
$Manifest = Join-Path $Root 'RegularlyPS.psd1'

function Get-OutputFolder([string] $Project, [string] $Configuration = 'Release') {
    Join-Path $Bin "artifacts/bin/$Project/$($Configuration.ToLowerInvariant())"
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath $Manifest).ModuleVersion
}

# A path as the user means it: from PowerShell's location, with ~ and drives, and brackets as typed.
function Resolve-UserPath([string] $Path) {
    $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path)
}

function Remove-IfPresent([string] $Path) {
    if (Test-Path -LiteralPath $Path) {
        Remove-Item -LiteralPath $Path -Recurse -Force
    }
}

# Copy-Item reads brackets in a destination as wildcards. The old file is unlinked first, since a session may have it mapped.
function Copy-File([string] $Source, [string] $Target) {
    $null = [IO.Directory]::CreateDirectory((Split-Path $Target))
    [IO.File]::Delete($Target)
    [IO.File]::Copy($Source, $Target)
}

# A step is skipped while the files that it was made from have the same stamp.
function Get-Stamp([IO.FileInfo[]] $Files) {
    $Files.ForEach({ "$($_.Name) $($_.LastWriteTimeUtc.Ticks)" }) -join "`n"
}

function Test-Stamp([string] $Path, [string] $Stamp) {
    [IO.File]::Exists($Path) -and [IO.File]::ReadAllText($Path) -eq $Stamp
}

# Unlike `dotnet build`, this says nothing when all is well.
function Invoke-Compiler([string] $Solution, [string] $Configuration = 'Release') {
    dotnet msbuild $Solution -restore "-property:Configuration=$Configuration" -verbosity:quiet -nologo -terminalLogger:off
}

# Runs a .NET tool in the version that Directory.Packages.props pins under this property.
function Invoke-Tool([string] $Package, [string] $VersionProperty, [string[]] $Arguments) {
    $versions = [xml] (Get-Content -LiteralPath "$Root/src/Directory.Packages.props" -Raw)
    dotnet tool exec --yes "$Package@$($versions.SelectSingleNode("//$VersionProperty").InnerText)" -- $Arguments
}

# The command line that starts this PowerShell anew. Under `dotnet tool exec` there is no pwsh on the path, only pwsh.dll.
function Get-PowerShellCommand {
    [Environment]::ProcessPath
    if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') {
        Join-Path $PSHOME 'pwsh.dll'
    }
    '-NoProfile'
}

# A loaded module cannot be unloaded, so whatever imports it runs in a PowerShell of its own.
function Invoke-ChildPowerShell([string] $File, [string[]] $Arguments) {
    $executable, $start = Get-PowerShellCommand
    & $executable $start -NonInteractive -File $File $Arguments
}

# Dot-sourced in the BeforeAll of every test file. It imports the checkout's build, unless it is given another.
param($Manifest = (Join-Path (Split-Path (Split-Path $PSScriptRoot)) 'RegularlyPS.psd1'))

$Root = Split-Path (Split-Path $PSScriptRoot)
$Sql = 'RegularlyPS.TestKit.Sql' -as [type]
if (-not $Sql) {
    Add-Type -LiteralPath (Join-Path $Root 'bin/artifacts/bin/RegularlyPS.TestKit/release/RegularlyPS.TestKit.dll')
    $Sql = [RegularlyPS.TestKit.Sql]
    $Sql::LocateNativeLibrary()
}
Import-Module $Manifest

# The command line of a new PowerShell; add -Command or -File.
$PowerShell = @(
    [Environment]::ProcessPath
    if ((Split-Path ([Environment]::ProcessPath) -LeafBase) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    '-NoProfile'
)

function Invoke-PowerShell([string] $Script) {
    & $PowerShell[0] @($PowerShell | Select-Object -Skip 1) -NonInteractive -Command $Script
}

# A new PowerShell with the module imported, whose input and output the test holds.
function Start-PowerShell([string] $Script) {
    $start = [Diagnostics.ProcessStartInfo] @{ FileName = $PowerShell[0]; RedirectStandardInput = $true; RedirectStandardOutput = $true }
    $start.Environment['NO_COLOR'] = '1'
    @($PowerShell | Select-Object -Skip 1) + '-Command' + "Import-Module '$Manifest'; $Script" | ForEach-Object { $start.ArgumentList.Add($_) }
    [Diagnostics.Process]::Start($start)
}

function New-Folder {
    (New-Item -ItemType Directory -Path (Join-Path $TestDrive ([guid]::NewGuid()))).FullName
}

# A phone's export, alone in a new folder, after the given SQL.
function New-Export([string] $Statements, [string] $Name = 'regularly.db') {
    $path = Join-Path (New-Folder) $Name
    $Sql::Execute($path, "BEGIN; $($Sql::AppSchema) $Statements; COMMIT")
    $path
}

function New-Sample {
    (New-RegularlyDatabase (Join-Path (New-Folder) 'regularly.db') -Sample).Path
}

function Get-Hash([string] $Path) {
    (Get-FileHash -LiteralPath $Path).Hash
}

# The ids of the errors that the script writes or ends with.
function Get-ErrorId([scriptblock] $Script) {
    Get-ErrorRecord $Script | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] }
}

function Get-ErrorRecord([scriptblock] $Script) {
    try {
        & $Script 2>&1 | Where-Object { $_ -is [System.Management.Automation.ErrorRecord] }
    }
    catch {
        $_
    }
}

function Use-Culture([cultureinfo] $Culture, [scriptblock] $Script) {
    $cultureBefore = [cultureinfo]::CurrentCulture
    [cultureinfo]::CurrentCulture = $Culture
    try { & $Script } finally { [cultureinfo]::CurrentCulture = $cultureBefore }
}

# A day relative to today, as the database stores it.
function Get-Day([int] $Offset = 0) {
    [datetime]::Today.AddDays($Offset).ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture)
}

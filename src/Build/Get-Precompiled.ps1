# The ReadyToRun images for this machine, made afresh if the code has changed. They only save time: without them the module still runs.

. "$PSScriptRoot/Common.ps1"

$folder = Join-Path $Bin 'artifacts/precompiled'
$stampFile = Join-Path $folder 'stamp'
$stamp = Get-Stamp (Get-ChildItem -LiteralPath (Get-OutputFolder RegularlyPS.Commands) -Filter *.dll)
if (-not (Test-Stamp $stampFile $stamp)) {
    Remove-IfPresent $folder
    $PSNativeCommandUseErrorActionPreference = $false
    $log = dotnet publish (Join-Path $PSScriptRoot 'Precompile') --configuration Release --verbosity quiet --nologo -terminalLogger:off
    if ($LASTEXITCODE) {
        $global:LASTEXITCODE = 0
        Write-Warning "The module could not be precompiled, and will start more slowly: $($log | Select-Object -First 1)"
        return
    }
    [IO.File]::WriteAllText($stampFile, $stamp)
}

Get-ChildItem -LiteralPath $folder -Filter *.dll -Recurse

# Runs the script with these environment variables, and puts them back.
function Use-Environment([hashtable] $Variables, [scriptblock] $Script) {
    $before = @{}
    foreach ($key in $Variables.Keys) {
        $before[$key] = [Environment]::GetEnvironmentVariable($key)
        Set-Item "env:$key" $Variables[$key]
    }
    try { & $Script } finally { $before.Keys | ForEach-Object { Set-Item "env:$_" $before[$_] } }
}

# The lines that the script prints in a new PowerShell, where it finds the arguments in $args. Any error is thrown here.
function Invoke-Session([scriptblock] $Script, [string[]] $Arguments) {
    $quoted = $Arguments | ForEach-Object { "'$($_.Replace("'", "''"))'" }
    $output = Invoke-PowerShell "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; & { $Script } $quoted" 2>&1 | ForEach-Object ToString
    if ($LASTEXITCODE) {
        throw "PowerShell ended with $LASTEXITCODE`: $($output -join "`n")"
    }
    $output
}

# Formatting and analyzers for the C#; for PowerShell, that it parses and that parameters outside the tests are typed.
using namespace System.Management.Automation.Language

. "$PSScriptRoot/Common.ps1"

$solution = Join-Path $Root 'RegularlyPS.sln'
Invoke-Compiler $solution

Invoke-Tool CSharpier CSharpierVersion check, "$Root/src", "$Root/tests"

$scripts = @(Get-ChildItem -LiteralPath $Root -File) + @(Get-ChildItem -LiteralPath "$Root/src", "$Root/tests", "$Root/docs" -File -Recurse) |
    Where-Object Extension -In '.ps1', '.psm1', '.psd1'
$faults = foreach ($script in $scripts) {
    $errors = $null
    $ast = [Parser]::ParseFile($script.FullName, [ref] $null, [ref] $errors)
    $errors | ForEach-Object { "$($script.FullName):$($_.Extent.StartLineNumber): $($_.Message)" }

    if (-not $script.FullName.StartsWith((Join-Path $Root 'tests'))) {
        $ast.FindAll({ $args[0] -is [ParameterAst] }, $true) |
            Where-Object { -not ($_.Attributes | Where-Object { $_ -is [TypeConstraintAst] }) } |
            ForEach-Object { "$($script.FullName):$($_.Extent.StartLineNumber): $($_.Name) has no type." }
    }
}

if ($faults) {
    throw ($faults -join [Environment]::NewLine)
}
"Lint passed: the solution and $($scripts.Count) PowerShell files."

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
}

Describe 'The public interface' {
    It 'is the one in tests/Interface.txt' {
        $promised = Get-Content -LiteralPath "$Root/tests/Interface.txt"

        $differences = Compare-Object $promised (& "$Root/tests/Get-Interface.ps1") -CaseSensitive |
            ForEach-Object { ($_.SideIndicator -eq '<=' ? 'gone: ' : 'new:  ') + $_.InputObject }

        $differences -join "`n" | Should -BeNullOrEmpty -Because 'scripts rely on it. If the change is meant, run tests/Get-Interface.ps1 -Update'
    }

    It 'is the one that the manifest lists, so that every cmdlet loads on first use' {
        $compiled = (Get-Command Get-RegularlyTask).ImplementingType.Assembly.GetExportedTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } |
            ForEach-Object { "$($_.VerbName)-$($_.NounName)" }

        (Import-PowerShellDataFile -LiteralPath $Manifest).CmdletsToExport | Sort-Object | Should -BeExactly ($compiled | Sort-Object)
    }
}

Describe 'Updating tests/Interface.txt' {
    It 'refuses to drop a line, and leaves the file alone' {
        $path = Join-Path (New-Folder) 'Interface.txt'
        Set-Content -LiteralPath $path 'parameter Get-RegularlyTask -Colour: String'

        { & "$Root/tests/Get-Interface.ps1" -Update -Path $path } | Should -Throw '*-Colour*'

        Get-Content -LiteralPath $path | Should -Be 'parameter Get-RegularlyTask -Colour: String'
    }

    It 'takes "<New>" for "<Old>" as <Verdict>' -ForEach @(
        @{ Old = 'String, position 0'; New = 'String[], alias N, position 0'; Verdict = 'wider' }
        @{ Old = 'String, one of A|B, mandatory'; New = 'String, one of A|B|C'; Verdict = 'wider' }
        @{ Old = 'String, one of A|B'; New = 'String, one of A|C'; Verdict = 'broken' }
        @{ Old = 'String'; New = 'String, one of A'; Verdict = 'broken' }
        @{ Old = 'String'; New = 'String, mandatory'; Verdict = 'broken' }
        @{ Old = 'String[]'; New = 'String'; Verdict = 'broken' }
        @{ Old = 'String, position 0'; New = 'String, position 1'; Verdict = 'broken' }
        @{ Old = 'String, alias N'; New = 'String'; Verdict = 'broken' }
    ) {
        $broken = & "$Root/tests/Get-BrokenPromise.ps1" "parameter Get-X -Name: $Old" "parameter Get-X -Name: $New"

        ($broken ? 'broken' : 'wider') | Should -Be $Verdict
    }
}

Describe 'Abbreviated parameters' {
    It 'bind as they did in the last release for <Cmdlet>' -ForEach @(
        Get-Content -LiteralPath "$PSScriptRoot/../../Abbreviations.txt" | ForEach-Object {
            $cmdlet, $words = $_.Split(' ')
            @{ Cmdlet = $cmdlet; Words = $words }
        }
    ) {
        $command = Get-Command $Cmdlet
        $broken = foreach ($word in $Words) {
            $shortest, $longest, $whole = ($word -replace '[[=].*'), ($word -replace '[][]|=.*'), ($word -replace '[][]|.*=')
            $meant = $command.ResolveParameter($whole).Name
            foreach ($prefix in $shortest.Length..$longest.Length | ForEach-Object { $whole.Substring(0, $_) }) {
                $bound = try { $command.ResolveParameter($prefix).Name } catch { 'nothing' }
                if ($bound -ne $meant) { "-$prefix binds to $bound, not to $meant" }
            }
        }

        $broken -join '; ' | Should -BeNullOrEmpty -Because 'scripts rely on them. An alias on the old parameter keeps one'
    }
}

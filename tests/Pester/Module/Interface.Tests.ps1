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

BeforeAll { . "$PSScriptRoot/../KeptSheets.ps1"; $ambient = $env:REGULARLYPS_DATABASE }
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'A list that can only be read' {
    BeforeAll {
        function Assert-Refused([string] $Path) {
            Import-ChoreSheet $Path -WarningAction Ignore | Set-RegularlyTask -ErrorAction Stop -WarningAction Ignore
            Add-Chore Iron 3
            foreach ($command in 'Export-ChoreSheet', 'Sync-ChoreSheet') {
                Assert-Unchanged $Path { $script:refusal = Get-ErrorRecord { & $command $Path -Force -WarningAction Ignore } }
                $refusal.FullyQualifiedErrorId | Should -BeLike 'SheetReadOnly,*'
            }
            Get-ChildItem (Split-Path $Path) -Filter *original* | Should -BeNullOrEmpty

            # The advice works as it is given.
            "$refusal" -match "Import-ChoreSheet .*\.xlsx'" | Should -BeTrue
            Invoke-Expression $Matches[0] 3> $null
            (Import-ChoreSheet ([IO.Path]::ChangeExtension($Path, 'xlsx'))).Count | Should -Be (Get-RegularlyTask).Count
        }
    }

    BeforeEach { $null = Use-NewHousehold }

    It 'is left alone as <Name>, with a way to start a workbook' -ForEach @(
        @{ Name = "Sam's.md"; Lines = '| Chore | Days |', '|---|---|', '| Mop | 7 |' }
        @{ Name = 'table.txt'; Lines = '| Chore | Days |', '|---|---|', '| Mop | 7 |' }
        @{ Name = 'sections.md'; Lines = '## Daily', '- Feed the cat', '## Weekly', '- Mop' }
        @{ Name = 'ticks.csv'; Lines = 'Chore,Daily,Weekly', 'Feed the cat,x,', 'Mop,,x' }
        @{ Name = 'log.csv'; Lines = 'Chore,Done on', 'Mop,2025-03-01', 'Mop,2025-03-08', 'Mop,2025-03-15' }
        @{ Name = 'headless.csv'; Lines = 'Feed the cat,daily', 'Mop,weekly', 'Oven,monthly' }
        @{ Name = 'fenced.md'; Lines = '```', '| Chore | Days |', '|---|---|', '| Mop | 7 |', '```' }
    ) {
        Set-Content -LiteralPath (Join-Household $Name) $Lines
        Assert-Refused (Join-Household $Name)
    }

    It 'is left alone as <_>' -ForEach 'layouts/plain.ods', 'layouts/table.md', 'six/legacy.xls' {
        Assert-Refused (Copy-InventedBook $_).Path
    }

    It 'is left alone as a workbook with ticks' {
        $book = New-LoadedBook 'Chore|Daily|Weekly', 'Feed the cat|x', 'Mop||x'

        Assert-Unchanged $book.Path {
            Get-ErrorId { Export-ChoreSheet $book.Path } | Should -Be SheetReadOnly
            "$(Get-ErrorRecord { Sync-ChoreSheet $book.Path })" | Should -BeLike "*ticks*Export-ChoreSheet*Chores.list.xlsx'"
        }
    }

    It 'is not one whose cells are merely parted by bars' {
        $path = Join-Household 'bars.txt'
        Set-Content $path 'Chore|Days', 'Mop|7'
        Import-ChoreSheet $path | Set-RegularlyTask
        Add-Chore Iron 3
        Export-ChoreSheet $path

        (Import-ChoreSheet $path).Name | Should -Be Mop, Iron
    }
}

BeforeAll { . "$PSScriptRoot/../Phones.Common.ps1" }

Describe 'A note typed on a phone behind the details line' {
    BeforeAll { Enter-Household }
    AfterAll { Pop-Location }

    It 'reaches the workbook and the other phone, and the task keeps its season and minutes' {
        $null = Complete-Round
        Set-RegularlyTask Windows -Season Apr-Oct -Minutes 45 -Database household.db
        Export-ChoreSheet Chores.xlsx -Database household.db
        $null = Complete-Round -More @{ Sheet = 'Chores.xlsx' }
        Use-Phone sam "UPDATE tasks SET details = details || ' Buy vinegar' WHERE name = 'Windows';"

        (Complete-Round -More @{ Sheet = 'Chores.xlsx' }).Conflicts | Should -BeNullOrEmpty

        $row = Import-ChoreSheet Chores.xlsx | Where-Object Name -EQ Windows
        $row.Details, $row.Season, $row.Minutes | Should -Be 'Buy vinegar', 'Apr-Oct', 45
        foreach ($file in 'household.db', 'alex.phone', 'sam.phone') {
            $Sql::Query("$PWD/$file", "SELECT details FROM tasks WHERE name = 'Windows'") |
                Should -BeExactly "Buy vinegar`n[RegularlyPS: Apr-Oct; 45 min]"
        }
    }
}

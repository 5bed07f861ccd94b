BeforeAll {
    . "$PSScriptRoot/ChoreSheetLayout.Common.ps1"
    . "$PSScriptRoot/../OtherApps.Common.ps1"
}

Describe 'The refusal of a list with no header' {
    It 'names the one command that reads it: <Then>' -ForEach @(
        @{ Lines = 'Oil the gate', 'Sweep the loft'; Then = 'Oil the gate=0; Sweep the loft=0' }
        @{ Lines = 'Oil the gate,0', 'Sweep the loft,1', 'Wash the van,0'; Then = 'Oil the gate=0; Sweep the loft=0; Wash the van=0' }
        @{ Lines = 'Oil the gate,30', 'Sweep the loft,7'; Then = 'Oil the gate=30; Sweep the loft=7' }
    ) {
        $list = New-List $Lines
        $record = Get-ErrorRecord { Import-ChoreSheet $list }
        $record.FullyQualifiedErrorId | Should -BeLike 'NoChoreList,*'
        Invoke-Advice "$record"
        Get-Chores $list | Should -Be $Then
    }

    It 'offers no command that would make a chore of a header' {
        $list = New-List 'Outside,Last done', 'Oil the gate,2025-03-01', 'Sweep the loft,2025-03-02'
        "$(Get-ErrorRecord { Import-ChoreSheet $list })" | Should -BeLike "*widest row starts 'Outside', 'Last done'*"
    }

    It 'keeps a period that the user has given' {
        $list = New-List 'Oil the gate,front', 'Sweep the loft,back'
        Invoke-Advice (Get-Warning { Set-ChoreSheetLayout $list -Default @{ Period = 14 } })
        Get-Chores $list | Should -Be 'Oil the gate=14; Sweep the loft=14'
    }
}

Describe "The refusal of Loop's export" {
    It 'names the cmdlet that loads a full backup, with the period that the export would have lost' {
        $list = New-List 'Position,Name,Type,FrequencyNumerator,FrequencyDenominator,Color', '001,Mop,YES_NO,2,14,#00897B' 'Habits.csv'
        $db, $empty = (New-Export), (New-Export)
        @{ Name = 'Mop'; Period = 7 } | Set-RegularlyTask -Database $db
        $backup = Export-Quietly $db Loop
        $Sql::Execute($backup, 'UPDATE Habits SET freq_num = 2, freq_den = 14')

        $cmdlet = [regex]::Match("$(Get-ErrorRecord { Import-ChoreSheet $list })", 'full backup in Loop, and load that with ([\w-]+)').Groups[1].Value
        & $cmdlet $backup -Database $empty -WarningAction Ignore -ErrorAction Stop 6>$null

        (Get-RegularlyTask -Database $empty).ForEach{ "$($_.Name)=$($_.Period)" } | Should -Be 'Mop=7'
    }
}

Describe 'The warning of a list with no periods' {
    It 'offers a column only if that could hold days: <Values>' -ForEach @(
        @{ Values = 30, 14, 3; Then = 'Gate=30; Loft=14; Van=3' }
        @{ Values = 1, 2.5, 3; Then = 'Gate=7; Loft=7; Van=7' }
        @{ Values = 0, 0, 2; Then = 'Gate=7; Loft=7; Van=7' }
    ) {
        $list = New-List 'Chore,Mark', "Gate,$($Values[0])", "Loft,$($Values[1])", "Van,$($Values[2])"
        Invoke-Advice (Get-Warning { Import-ChoreSheet $list })
        Get-Chores $list | Should -Be $Then
    }
}

Describe 'The warning of what is left out' {
    It 'gives a period to the lines under a heading that only speaks of time' {
        $list = New-List '# Home', '## Daily', '- Hens', '## Week of the month', '1st - Clean oven', '', '2nd - Wash van' 'Chores.md'
        Invoke-Advice (Get-Warning { Import-ChoreSheet $list })
        Get-Chores $list | Should -Be 'Hens=1; Clean oven=30; Wash van=30'
    }

    It "names a header by which a rota's other chores are read" {
        $rows = '6 Oct,Alex,Sam,Clean the oven', '13 Oct,Sam,Alex,Wash the van'
        $list = New-List (@('From,Hall,Bins,Also') + $rows)
        $header = [regex]::Match("$(Get-Warning { Import-ChoreSheet $list })", "as in '(.+?)'").Groups[1].Value
        Set-Content -LiteralPath $list -Value (@("From,Hall,Bins,$header") + $rows)
        Get-Chores $list | Should -Be 'Hall=7 Alex+Sam; Bins=7 Sam+Alex; Clean the oven=30; Wash the van=30'
    }
}

Describe 'A new export under the name of a list that had corrections' {
    It 'warns of them, and is read as written once they are removed: <How>' -ForEach @{ How = 'deleted' }, @{ How = 'replaced' } {
        $list = New-List 'Chore,Days', 'Gate,30'
        Set-ChoreSheetLayout $list -Default @{ Owner = 'Ada' }
        $db = New-Export
        @{ Name = 'Mop'; Period = 7 } | Set-RegularlyTask -Database $db
        if ($How -eq 'deleted') { Remove-Item -LiteralPath $list }

        $warning = Get-Warning { Export-ChoreSheet $list -Replace:($How -eq 'replaced') -Database $db }
        Get-Chores $list | Should -Be 'Mop=7 Ada'

        Invoke-Advice $warning
        Get-Chores $list | Should -Be 'Mop=7'
        Get-Warning { Export-ChoreSheet $list -Replace -Database $db } | Should -BeNullOrEmpty
    }
}

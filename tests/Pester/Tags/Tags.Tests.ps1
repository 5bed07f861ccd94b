BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Get-Positions { $Sql::Query($db, 'SELECT position, tagname FROM tags ORDER BY position') -join ' ' }
    function Get-Links { $Sql::Query($db, 'SELECT taskid, tagid FROM tasktags ORDER BY 1, 2') -join ' ' }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'Tags' {
    BeforeEach {
        $env:REGULARLYPS_DATABASE = $db = New-Export @'
INSERT INTO tasks (_id, name, period, details, notifications_enabled) VALUES (1, 'Dust', 7, '', 1), (2, 'Mop', 7, '', 1);
INSERT INTO tags VALUES (1, 'Émile', 1), (2, 'chores', 0), (3, 'spare', 2);
INSERT INTO tasktags VALUES (1, 1, 1), (2, 1, 2), (3, 2, 2), (4, 2, 2), (5, 99, 3);
'@
    }

    It 'lists them in position order, counting each existing task once' {
        Get-RegularlyTag | ForEach-Object { "$($_.Name) $($_.TaskCount) $($_.Role)" } | Should -Be 'chores 2 None', 'Émile 1 None', 'spare 0 None'
    }

    It 'gives the tags of piped tasks, each once' {
        (Get-RegularlyTask | Get-RegularlyTag).Name | Should -Be chores, Émile
        (Get-RegularlyTask | Get-RegularlyTag c*).Name | Should -Be chores
    }

    It 'reports a missing tag as an error, but only warns when it is a filter' {
        Get-ErrorId { Get-RegularlyTag chorse } | Should -Be TagNotFound
        Get-RegularlyTask -Tag chorse -ErrorAction Stop -WarningAction SilentlyContinue -WarningVariable warning | Should -BeNullOrEmpty
        "$warning" | Should -BeLike "*'chores'?"
    }

    It 'puts a new tag last, or moves the others along' {
        (New-RegularlyTag last).Position | Should -Be 3
        $null = New-RegularlyTag a, b -Position 1
        Get-Positions | Should -Be '0|chores 1|a 2|b 3|Émile 4|spare 5|last'
        Get-ErrorId { New-RegularlyTag émile } | Should -Be TagExists
    }

    It 'moves a tag down or up, leaving no gap' {
        Set-RegularlyTag chores -Position 2
        Get-Positions | Should -Be '0|Émile 1|spare 2|chores'
        Get-RegularlyTag spare | Set-RegularlyTag -Position 0
        Get-Positions | Should -Be '0|spare 1|Émile 2|chores'
    }

    It 'never tags a task twice, whatever the case' {
        Get-RegularlyTask | Add-RegularlyTag émile, ÉMILE
        Get-Links | Should -Be '1|1 1|2 2|1 2|2 2|2 99|3'
        Get-Positions | Should -Be '0|chores 1|Émile 2|spare'
    }

    It 'creates the tag only if there is a task for it' {
        Add-RegularlyTag new zz*
        Get-Positions | Should -Not -BeLike '*new*'
        (Add-RegularlyTag new Mop -Position 0 -PassThru).Tags | Should -Be new, chores
    }

    It 'renames, and joins two tags only with -Force' {
        (Set-RegularlyTag chores -NewName Chores -PassThru).Name | Should -BeExactly Chores
        Get-ErrorId { Set-RegularlyTag chores -NewName émile } | Should -Be TagExists
        (Set-RegularlyTag chores -NewName émile -Force -PassThru).TaskCount | Should -Be 2
        Get-Links | Should -Be '1|1 2|1 99|3'
    }

    It 'remembers a role by name, outside the app''s file, through a rename' {
        $before = Get-Hash $db
        Set-RegularlyTag émile -Role Owner
        Get-Hash $db | Should -Be $before
        Set-RegularlyTag émile -NewName Sam
        $Sql::Execute($db, 'UPDATE tags SET _id = 50 WHERE _id = 1')
        (Get-RegularlyTag Sam).Role | Should -Be Owner
    }

    It 'tells a piped tag from its twin' {
        $Sql::Execute($db, "INSERT INTO tags VALUES (4, 'Chores', 3)")
        Get-RegularlyTag | Where-Object Id -EQ 4 | Set-RegularlyTag -NewName House
        Get-Positions | Should -BeExactly '0|chores 1|Émile 2|spare 3|House'
    }

    It 'takes position, role and a new name from rows' {
        (Get-RegularlyTag | ConvertTo-Csv) -replace '"spare","2","0","None"', '"spare","0","0","room"' | ConvertFrom-Csv | Set-RegularlyTag
        (Get-RegularlyTag)[0] | ForEach-Object { "$($_.Name) $($_.Role)" } | Should -Be 'spare Room'
        @{ Name = 'spare'; NewName = 'Hall' } | Set-RegularlyTag
        (@{ Name = 'Kim'; Position = 1; Role = 'Owner' } | New-RegularlyTag).Role | Should -Be Owner
        Get-Positions | Should -Be '0|Hall 1|Kim 2|chores 3|Émile'
        Get-ErrorId { @{ Name = 'Kim'; Position = 1.5 } | Set-RegularlyTag } | Should -Be InvalidTagValue
    }

    It 'takes a tag off tasks and keeps it' {
        Get-RegularlyTask Mop | Remove-RegularlyTag chores
        Get-Links | Should -Be '1|1 1|2 99|3'
        Get-Positions | Should -BeLike '*chores*'
    }

    It 'deletes a tag with -Everywhere' {
        Remove-RegularlyTag chores -Everywhere
        Get-Links | Should -Be '1|1 99|3'
        Get-Positions | Should -Be '1|Émile 2|spare'
    }

    It 'deletes a piped tag only if no task has it' {
        Get-ErrorId { Get-RegularlyTag | Remove-RegularlyTag } | Should -Be TagInUse, TagInUse
        Get-Positions | Should -Be '0|chores 1|Émile'
    }

    It 'says how to delete a tag that no task has' {
        $null = New-RegularlyTag Pryia -Role Owner

        { Remove-RegularlyTag Pryia -ErrorAction Stop } | Should -Throw '*To delete the tag itself*add -Everywhere.'
        Remove-RegularlyTag Pryia -Everywhere
        (Get-RegularlyTag).Name | Should -Not -Contain Pryia
    }

    It 'writes nothing for <Script>' -ForEach @(
        @{ Script = { Remove-RegularlyTag chores }; Id = 'NothingChosen' }
        @{ Script = { Add-RegularlyTag new }; Id = 'NothingChosen' }
        @{ Script = { @() | Remove-RegularlyTag chores }; Id = $null }
        @{ Script = { @() | Remove-RegularlyTag chores -Everywhere }; Id = 'ConflictingArguments' }
        @{ Script = { Get-RegularlyTask Dust | Remove-RegularlyTag }; Id = 'WrongInput' }
        @{ Script = { Get-RegularlyTask Dust | Set-RegularlyTag -NewName x }; Id = 'WrongInput' }
        @{ Script = { Add-RegularlyTag ' ' Dust }; Id = 'BlankName' }
    ) {
        $before = Get-Hash $db
        Get-ErrorId $Script | Should -Be $Id
        Get-Hash $db | Should -Be $before
    }
}

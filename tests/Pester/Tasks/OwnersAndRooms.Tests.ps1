BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Get-Done { $Sql::Query($db, 'SELECT taskid FROM log ORDER BY 1') -join ' ' }
    function Get-Ids([object[]] $Tasks) { ($Tasks.Id | Sort-Object) -join ' ' }

    $household = New-Export
    'Name,Period,Owner,Room,Tags', 'Vacuum,7,Alex,Bedroom,floors', 'Vacuum,7,Sam,Bathroom,floors', 'Wipe,1,Sam,Kitchen,', 'Cook,1,Alex & Sam,Kitchen,', 'Read,1,,,Kim' |
        ConvertFrom-Csv | Set-RegularlyTask -Database $household

    function Copy-Household {
        $folder = New-Folder
        Get-ChildItem -LiteralPath (Split-Path $household) | Copy-Item -Destination $folder
        Join-Path $folder regularly.db
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'Choosing by owner and room' {
    BeforeEach { $env:REGULARLYPS_DATABASE = $db = Copy-Household }

    It 'narrows to <Ids> for <Script>' -ForEach @(
        @{ Script = { Get-RegularlyTask -Owner sam }; Ids = '2 3 4' }
        @{ Script = { Get-RegularlyTask -Owner Sam -Room Kitchen }; Ids = '3 4' }
        @{ Script = { Get-RegularlyTask -Room Bedroom, Kitchen }; Ids = '1 3 4' }
        @{ Script = { Get-RegularlyTask -Room B* -Tag floors }; Ids = '1 2' }
        @{ Script = { Get-RegularlyTask Vacuum -Room Kitchen }; Ids = '' }
        @{ Script = { Get-RegularlyTask -Room Kitchen | Get-RegularlyTask -Owner Alex }; Ids = '4' }
        @{ Script = { Measure-RegularlyTask -Owner Alex }; Ids = '1 4' }
        @{ Script = { Add-RegularlyTag hot -Room Kitchen -PassThru }; Ids = '3 4' }
        @{ Script = { Remove-RegularlyTag floors -Owner Alex -Room Bedroom -PassThru }; Ids = '1' }
        @{ Script = { Remove-RegularlyTask Vacuum -Owner Sam -PassThru }; Ids = '2' }
        @{ Script = { Export-ChoreSheet "$db.csv" -Room Kitchen; Import-Csv "$db.csv" }; Ids = '3 4' }
        @{ Script = { Measure-RegularlyTask | Export-ChoreStats "$db.csv" -Owner Alex; Import-Csv "$db.csv" }; Ids = '1 4' }
    ) {
        Get-Ids (& $Script) | Should -Be $Ids
    }

    It 'completes <Done> for <Script>' -ForEach @(
        @{ Script = { Complete-RegularlyTask Vacuum -Room Bedroom }; Done = '1' }
        @{ Script = { Complete-RegularlyTask Vacuum -Room Bedroom, Bathroom }; Done = '1 2' }
        @{ Script = { 'Vacuum', 'Wipe' | Complete-RegularlyTask -Owner Alex }; Done = '1' }
        @{ Script = { Complete-RegularlyTask * -Room Kitchen }; Done = '3 4' }
    ) {
        Get-ErrorId $Script | Should -BeNullOrEmpty
        Get-Done | Should -Be $Done
    }

    It 'writes nothing for <Script>' -ForEach @(
        @{ Script = { Complete-RegularlyTask Vacuum -Room Kitchen }; Id = 'TaskNotFound' }
        @{ Script = { Complete-RegularlyTask -Id 1 -Owner Sam }; Id = 'TaskNotFound' }
        @{ Script = { Complete-RegularlyTask Vacuum -Room B* }; Id = 'AmbiguousTask' }
        @{ Script = { Remove-RegularlyTask -Room ' ' }; Id = 'BlankName' }
        @{ Script = { Remove-RegularlyTask -Room $null }; Id = 'ParameterArgumentValidationError' }
        @{ Script = { Remove-RegularlyTag floors -Room Bedroom -Everywhere }; Id = 'ConflictingArguments' }
    ) {
        $before = Get-Hash $db
        Get-ErrorId $Script | Should -Be $Id
        Get-Hash $db | Should -Be $before
    }

    It 'finds nothing for -Owner <Owner>, and says why' -ForEach @(
        @{ Owner = 'Alxe'; Advice = "*Did you mean 'Alex'?" }
        @{ Owner = 'Kitchen'; Advice = '*Did you mean -Room?' }
        @{ Owner = 'Kim'; Advice = "*Set-RegularlyTag 'Kim' -Role Owner." }
    ) {
        $said = @(Get-RegularlyTask -Owner $Owner 3>&1)
        $said.Count | Should -Be 1
        $said[0] | Should -BeLike $Advice
    }
}

Describe 'Setting owner and room' {
    BeforeAll {
        function Get-Place([int] $Id) { Get-RegularlyTask -Id $Id | ForEach-Object { "$($_.Owner)|$($_.Room)|$($_.Tags | Sort-Object)" } }
        function Get-Exported { Get-RegularlyTask | Sort-Object Id | ConvertTo-Csv | ConvertFrom-Csv }
    }

    BeforeEach { $env:REGULARLYPS_DATABASE = $db = Copy-Household }

    It 'gives <Place> for <Script>' -ForEach @(
        @{ Script = { Set-RegularlyTask Wipe -Owner Alex }; Place = 'Alex|Kitchen|Alex Kitchen' }
        @{ Script = { Set-RegularlyTask Wipe -Owner Alex, Jo }; Place = 'Alex Jo|Kitchen|Alex Jo Kitchen' }
        @{ Script = { Set-RegularlyTask Wipe -Owner { $_.Owner + 'Alex' } }; Place = 'Alex Sam|Kitchen|Alex Kitchen Sam' }
        @{ Script = { Set-RegularlyTask Wipe -Owner @() }; Place = '|Kitchen|Kitchen' }
        @{ Script = { Set-RegularlyTask Wipe -Clear Owner }; Place = '|Kitchen|Kitchen' }
        @{ Script = { Set-RegularlyTask Wipe -Clear Room }; Place = 'Sam||Sam' }
        @{ Script = { Set-RegularlyTask Wipe -Room kitchen }; Place = 'Sam|Kitchen|Kitchen Sam' }
        @{ Script = { @{ Name = 'Wipe'; Owner = 'Jo' } | Set-RegularlyTask -Owner Alex }; Place = 'Alex|Kitchen|Alex Kitchen' }
    ) {
        & $Script 3>&1 | Should -BeNullOrEmpty
        Get-Place 3 | Should -Be $Place
    }

    It 'moves a task with a warning, and makes no other, for <_>' -ForEach @(
        { Set-RegularlyTask Wipe -Room Hall }
        { Set-RegularlyTask Wipe -Id 3 -Room Hall }
        { @{ Name = 'Wipe'; Period = 1 } | Set-RegularlyTask -Room Hall }
    ) {
        & $_ 3>&1 | Should -BeLike "'Wipe' moves from Kitchen to Hall*"
        Get-Place 3 | Should -Be 'Sam|Hall|Hall Sam'
        (Get-RegularlyTask).Count | Should -Be 5
    }

    It 'makes a task with its owner, beside its namesakes in other rooms' {
        Get-Place (New-RegularlyTask Vacuum weekly -Owner Jo -Room Hall).Id | Should -Be 'Jo|Hall|Hall Jo'
        Get-ErrorId { New-RegularlyTask Vacuum weekly -Room Hall } | Should -Be TaskExists
    }

    It 'writes nothing for <Script>' -ForEach @(
        @{ Script = { Set-RegularlyTask Vacuum -Room Bedroom -Period 3 }; Id = 'AmbiguousTask' }
        @{ Script = { Set-RegularlyTask -Owner Sam -Period 3 }; Id = 'NothingChosen' }
        @{ Script = { Set-RegularlyTask Wipe -Room Sam }; Id = 'TagHasOtherRole' }
        @{ Script = { Set-RegularlyTask Wipe -Room B* }; Id = 'ConflictingArguments' }
        @{ Script = { Set-RegularlyTask Wipe -Room Hall, Attic }; Id = 'InvalidText' }
        @{ Script = { Set-RegularlyTask Wipe -Owner '' }; Id = 'BlankName' }
        @{ Script = { Get-Exported | Set-RegularlyTask -WarningAction Ignore }; Id = $null }
    ) {
        $before = Get-Hash $db
        Get-ErrorId $Script | Should -Be $Id
        Get-Hash $db | Should -Be $before
    }

    It 'takes <Column> = "<Value>" back from an exported CSV, however often it is loaded' -ForEach @(
        @{ Column = 'Tags'; Value = 'Alex, Bedroom'; Place = 'Alex|Bedroom|Alex Bedroom' }
        @{ Column = 'Tags'; Value = 'Jo, Kitchen'; Place = '|Kitchen|Jo Kitchen' }
        @{ Column = 'Tags'; Value = 'Sam, Kitchen, Bedroom'; Place = 'Sam|Bedroom|Bedroom Kitchen Sam' }
        @{ Column = 'Owner'; Value = 'Both'; Place = 'Alex Sam|Kitchen|Alex Kitchen Sam' }
        @{ Column = 'Tags'; Value = 'floors'; Place = '||floors' }
        @{ Column = 'Owner'; Value = 'Alex'; Place = 'Alex|Kitchen|Alex Kitchen' }
        @{ Column = 'Owner'; Value = 'Sam, Jo'; Place = 'Sam Jo|Kitchen|Jo Kitchen Sam' }
        @{ Column = 'Owner'; Value = ''; Place = 'Sam|Kitchen|Kitchen Sam' }
        @{ Column = 'Room'; Value = 'Hall'; Place = 'Sam|Hall|Hall Sam' }
    ) {
        $rows = Get-Exported
        $rows[2].$Column = $Value
        $rows | Set-RegularlyTask -WarningAction Ignore

        Get-Place 3 | Should -Be $Place
        Get-Place 4 | Should -Be 'Alex Sam|Kitchen|Alex Kitchen Sam'
        $once = Get-Hash $db
        $rows | Set-RegularlyTask -WarningAction Ignore
        Get-Hash $db | Should -Be $once
    }

    It 'swaps owners back and forth by <_>, from a fresh export each time' -ForEach 'Tags', 'Owner' {
        foreach ($owner in 'Alex', 'Sam', 'Alex') {
            $row = (Get-Exported)[2]
            $row.$_ = $row.$_ -replace 'Alex|Sam', $owner
            $row | Set-RegularlyTask -WarningAction Stop
            (Get-RegularlyTask Wipe).Owner | Should -Be $owner
        }
    }

    It 'warns that <Stale> is still passed over when a row with an edit in <Edited> comes again' -ForEach @(
        @{ Edited = 'Tags'; Stale = 'Owner' }, @{ Edited = 'Owner'; Stale = 'Tags' }
    ) {
        $row = (Get-Exported)[2]
        $row.$Edited = $row.$Edited -replace 'Sam', 'Alex'
        $row | Set-RegularlyTask
        $row.Tags += ', wet'

        $row | Set-RegularlyTask 3>&1 | Should -BeLike "Tags disagrees with Owner or Room for 'Wipe'*"
        Get-Place 3 | Should -Be 'Alex|Kitchen|Alex Kitchen wet'
        Undo-RegularlyChange -InformationAction Ignore | Out-Null
        Undo-RegularlyChange -InformationAction Ignore | Out-Null
        $row | Set-RegularlyTask -WarningAction Stop
        Get-Place 3 | Should -Be 'Alex|Kitchen|Alex Kitchen wet'
    }

    It 'gives an exported task the same -Owner twice' {
        $row = (Get-Exported)[2]
        1..2 | ForEach-Object { $row | Set-RegularlyTask -Owner Alex }
        Get-Place 3 | Should -Be 'Alex|Kitchen|Alex Kitchen'
    }

    It 'keeps tags and owners apart that Export-Csv has joined with spaces, as it does after Import-Clixml' {
        $file = Join-Path (New-Folder) tasks.xml
        Get-RegularlyTask | Export-Clixml $file
        $rows = Import-Clixml $file | ConvertTo-Csv | ConvertFrom-Csv
        $cook = $rows | Where-Object Name -EQ Cook
        $cook.Owner | Should -Be 'Alex Sam'
        $cook.Tags += ', hot food'

        $rows | Set-RegularlyTask

        "$((Get-RegularlyChange -Last 1).Edits | Where-Object Kind -EQ TaskTag)" | Should -Be "'Cook': add tag hot food"
    }

    It 'matches an exported task in another database by name, whatever its room there' {
        $other = New-Export
        New-RegularlyTask Wipe 9 -Room Hall -Database $other
        Get-RegularlyTask Wipe | Select-Object * | Set-RegularlyTask -Database $other

        (Get-RegularlyTask -Database $other).Period | Should -Be 1
    }

    It 'shows owner and room whole at 80 columns, or else the tags' {
        Set-RegularlyTask Cook -Room 'Living room' -WarningAction Ignore
        $null = New-RegularlyTask Run 1 -Owner Alex -Tag habits
        $lines = (Get-RegularlyTask | Out-String -Width 80) -split '\r?\n'

        $lines -match 'Cook .* Alex, Sam +Living room$' | Should -HaveCount 1
        $lines -match 'Read .* Kim$' | Should -HaveCount 1
        $lines -match 'Run .* Alex +habits$' | Should -HaveCount 1
        Get-RegularlyForecast Run -Days 2 | Out-String -Width 80 | Should -Match 'Run +Alex +habits'
    }
}

BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    function Get-Period { Get-RegularlyTask | Sort-Object Id | ForEach-Object Period }

    function Assert-Settled([string] $Path) {
        $more = $args
        Assert-Unchanged $Path { Sync-ChoreSheet $Path @more -WarningAction Ignore | Should -BeNullOrEmpty }
    }

    function Invoke-PhoneTrip([string] $Sheet) {
        $phone = (Copy-Item $env:REGULARLYPS_DATABASE (New-Folder) -PassThru).FullName
        Sync-RegularlyPhone $phone -Sheet $Sheet -InformationAction Ignore
    }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'A list that we have written' {
    BeforeEach { $null = Use-NewHousehold }

    It 'keeps its periods as <File> when every task has the <Role> <Word>' -ForEach @(
        foreach ($file in 'Chores.xlsx', 'Chores.csv') { @{ File = $file; Role = 'Tag'; Word = 'Week' }, @{ File = $file; Role = 'Owner'; Word = 'An' } }
    ) {
        $value = @{ $Role = $Word }
        'Mop', 'Dust' | ForEach-Object { $null = New-RegularlyTask $_ 7 @value }
        $path = Join-Household $File
        Export-ChoreSheet $path

        (Import-ChoreSheet $path -WarningAction Stop).Period | Should -Be 7, 7
        Assert-Unchanged $path { Export-ChoreSheet $path }
    }

    It 'is not read anew when a column of its own fills with units' {
        $book = New-KeptBook 'Chore|Every|Kind', 'Mop|7|wet', 'Dust|14|dry'
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore
        $book.Edit({ param($sheet) $sheet.Range('C2:C3').Value = 'week' })

        (Import-ChoreSheet $book.Path).Period | Should -Be 7, 14
        Assert-Settled $book.Path
    }

    It 'goes on holding counts, whatever is written to it' {
        $book = New-KeptBook 'Chore|Frequency|Minutes|Minutes per week', 'Dust|2|15|30', 'Cook|7|30|210', 'Mop|1|20|20'
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore
        Set-RegularlyTask Mop -Period 1
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore

        $book.Rows('B4:B4') | Should -Be 7
        (Import-ChoreSheet $book.Path -WarningAction Ignore).Period | Should -Be 3, 1, 1
    }

    Context 'with -Map' {
        BeforeEach {
            $book = New-KeptBook 'Chore|Zork|Cost|Notes', 'Descale|30|4|Vinegar', 'Oven|90|12'
            $null = Sync-ChoreSheet $book.Path -Map @{ Period = 'Zork' }
        }

        It 'is read so by a trip and an import' {
            Set-RegularlyTask Descale -Period 41
            $null = Invoke-PhoneTrip $book.Path
            $book.Rows('B2:B2') | Should -Be 41
            Assert-Settled $book.Path -Map @{ Period = 'Zork' }
            (Import-ChoreSheet $book.Path).Period | Should -Be 41, 90
        }

        It 'follows columns that move, a header that we know, and a sheet that is renamed' {
            $book.Edit({
                    param($sheet)
                    $null = $sheet.Column(1).InsertColumnsBefore(1)
                    $null = $sheet.Range('C1:C3').CopyTo($sheet.Cell('A1'))
                    $null = $sheet.Column(3).Delete()
                    $sheet.Cell('D1').Value = 'Details'
                    $sheet.Name = 'Home'
                })
            $book.Type('A2', '31')
            Get-SyncSummary $book.Path | Should -Be 'Changed Database Descale Period'
            Assert-Settled $book.Path
        }

        It 'gives way to another -Map, and remembers that' {
            $null = Sync-ChoreSheet $book.Path -Map @{ Period = 'Cost' }
            Get-Period | Should -Be 4, 12
            Assert-Settled $book.Path
        }

        It 'says that a column is gone and lists those present, until it is named' {
            $book.Type('B1', 'Blorp')
            Assert-Unchanged $book.Path {
                foreach ($command in 'Sync-ChoreSheet', 'Export-ChoreSheet', 'Import-ChoreSheet') {
                    "$(Get-ErrorRecord { & $command $book.Path })" | Should -BeLike "*'Zork'*is gone*'Chore', 'Blorp', 'Cost'*"
                }
            }
            Sync-ChoreSheet $book.Path -Map @{ Period = 'Blorp' } | Should -BeNullOrEmpty
            Assert-Settled $book.Path
        }

        It 'is guessed afresh by an import, with a warning, and stops a sync, if its memory was typed over' {
            $book.Edit({ param($sheet) $sheet.Workbook.Worksheet('RegularlyPS').Cell('B1').Value = 'oops' })
            Get-Warning { Import-ChoreSheet $book.Path } | Select-Object -First 1 | Should -BeLike '*guessed afresh*'
            Get-ErrorId { Sync-ChoreSheet $book.Path -WarningAction Ignore } | Should -Be SheetMemoryDamaged
        }
    }

    It 'has a memory of version 3 only if it shows a field that version 2 lacks' {
        $book = New-ExportedBook
        $book.Rows('A2:A2', 2) | Should -Be 2
        Set-RegularlyTask Mop -On Tuesday
        Export-ChoreSheet $book.Path -Replace
        $book.Rows('A2:A2', 2) | Should -Be 3
        Assert-Settled $book.Path
    }
}

Describe 'A sync with corrections' {
    BeforeEach { $null = Use-NewHousehold }

    It 'takes an excluded row for no deleted one, and leaves it as it is' {
        $book = New-KeptBook 'Chore|Days', 'Mop|7', 'Dust|14'
        $null = Sync-ChoreSheet $book.Path
        Set-ChoreSheetLayout $book.Path -Exclude Dust
        Set-RegularlyTask Dust -Period 20

        Assert-Settled $book.Path -RemoveMissing
        Set-ChoreSheetLayout $book.Path -Clear
        Get-SyncSummary $book.Path | Should -Be 'Changed Sheet Dust Period'
    }

    It 'adds a row above an excluded last section, <Name>' -ForEach @(
        @{ Name = 'in plain cells'; Decorate = {} }, @{ Name = 'in a Table'; Decorate = { param($sheet) $null = $sheet.Range('A1:B5').CreateTable() } }
    ) {
        $book = New-KeptBook 'Chore|Days', 'Kitchen', 'Mop|7', 'Garden', 'Mow|7' $Decorate
        Set-ChoreSheetLayout $book.Path -Exclude Garden -WarningAction Ignore
        Add-Chore Bins 7 -Room Kitchen
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore
        Set-RegularlyTask Bins -Period 9
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore

        $book.Rows('A3:B6') | Should -Be 'Mop|7', 'Bins|9', 'Garden|', 'Mow|7'
        if ($Name -like '*Table') { $book.Part('tables/') | Should -Match '<table [^>]*ref="A1:D6"' }
    }

    It 'says how to add a task of another room to a list whose room is its sheet' {
        $book = New-KeptBook 'Chore|Days', 'Mop|7'
        Set-ChoreSheetLayout $book.Path -Map @{ Room = 'Worksheet' }
        Add-Chore Oven 7 -Room Hall
        $warning = Get-Warning { Sync-ChoreSheet $book.Path }
        $warning | Should -BeLike '*Give the list a column headed Room, and run*'

        $book.Edit({ param($sheet) $sheet.Cell('E1').Value = 'Room'; $sheet.Cell('E2').Value = 'House' })
        & ([scriptblock]::Create(($warning -split ' and run ')[1]))
        Get-SyncSummary $book.Path | Should -Be 'Added Sheet Oven'
    }

    It 'keeps the rows below a filled-down <Field> that it changes, and spells it out in new rows' -ForEach @(
        @{ Field = 'Room' }, @{ Field = 'Owner' }, @{ Field = 'Details' }
    ) {
        $book = New-KeptBook "Chore|Days|$Field", 'Mop|7|Alpha', 'Dust|7', 'Iron|7'
        Set-ChoreSheetLayout $book.Path -FillDown $Field
        $null = Sync-ChoreSheet $book.Path
        $alpha, $beta = @{ $Field = 'Alpha' }, @{ $Field = 'Beta' }
        Set-RegularlyTask Mop @beta -WarningAction Ignore
        Add-Chore Bins 7 @alpha
        Add-Chore Oven 7
        $null = Sync-ChoreSheet $book.Path

        $book.Rows('C2:C6') | Should -Be 'Beta', 'Alpha', '', 'Alpha', '-'
        Assert-Settled $book.Path
        Assert-ReadsBack $book.Path
    }

    It 'spells out a default for <Field>, in a column that it adds' -ForEach @(
        @{ Field = 'Owner'; Default = 'Sam'; Other = 'Alex' }, @{ Field = 'Minutes'; Default = '10'; Other = '25' }
    ) {
        $book = New-KeptBook 'Chore|Days', 'Mop|7', 'Dust|7'
        Set-ChoreSheetLayout $book.Path -Default @{ $Field = $Default }
        $null = Sync-ChoreSheet $book.Path
        $usual, $unusual = @{ $Field = $Default }, @{ $Field = $Other }
        Set-RegularlyTask Dust @unusual
        Add-Chore Bins 7 @usual
        Add-Chore Oven 7
        $null = Sync-ChoreSheet $book.Path

        $book.Rows('E1:E5') | Should -Be $Field, '', $Other, $Default, '-'
        Assert-Settled $book.Path
        Assert-ReadsBack $book.Path
    }
}

Describe 'A workbook that version 1.1 synced' {
    BeforeEach {
        $folder = New-Folder
        Copy-Item (Join-Path $PSScriptRoot .. 'Released' 'sync-2' '*') $folder
        $env:REGULARLYPS_DATABASE = Join-Path $folder 'regularly.db'
        $own, $exported, $mapped = 'Own', 'Exported', 'Mapped' | ForEach-Object { [RegularlyPS.TestKit.KeptBook]::new((Join-Household "$_.xlsx")) }
    }

    It 'has nothing to do' {
        Assert-Settled $own.Path -Tag own
        Assert-Settled $exported.Path -Tag ours
    }

    It 'still knows which side changed what, and which day its cell logged' {
        Set-RegularlyTask Mow -Minutes 50
        Set-RegularlyTask Bins -Period 7
        Set-RegularlyTask Plants -Tag ours, Week
        $own.Type('B2', '1')
        $own.Type('E3', '2025-03-08')

        Get-SyncSummary $own.Path -Tag own | Should -Be 'Changed Database Mop Period', 'Changed Database Dust LastPerformed', 'Changed Sheet Mow Minutes'
        Get-SyncSummary $exported.Path -Tag ours | Sort-Object | Should -Be 'Changed Sheet Bins Period', 'Changed Sheet Plants Tags'
        (Get-RegularlyCompletion Dust).Date.Day | Sort-Object | Should -Be 2, 8
        Assert-Settled $own.Path -Tag own
        Assert-Settled $exported.Path -Tag ours
    }

    It 'remembers a -Map that is given once more' {
        Sync-ChoreSheet $mapped.Path -Tag mapped -Map @{ Period = 'Zork' } | Should -BeNullOrEmpty
        (Import-ChoreSheet $mapped.Path).Period | Should -Be 30, 90
    }

    It 'says which field it has lost without its -Map, and sets no period back once that is given' {
        Set-RegularlyTask Descale -Period 41
        $warning = @(Get-Warning { Sync-ChoreSheet $mapped.Path -Tag mapped }) -like '*The last sync read Period*'
        & ([scriptblock]::Create(($warning -split ', run ')[1]))

        Get-SyncSummary $mapped.Path -Tag mapped | Should -Be 'Changed Sheet Descale Period'
        $mapped.Rows('B2:B2') | Should -Be 41
    }
}

BeforeAll { . "$PSScriptRoot/../KeptSheets.ps1"; $ambient = $env:REGULARLYPS_DATABASE }
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'A new row' {
    BeforeAll {
        function Get-RuleRange([RegularlyPS.TestKit.KeptBook] $Book, [string] $Element) {
            [regex]::Matches($Book.Part('sheet1.xml'), "<$Element [^>]*sqref=""([^""]*)").ForEach{ $_.Groups[1].Value }
        }
    }

    BeforeEach { $null = Use-NewHousehold }

    It 'keeps its values where <Merged> is merged past the last chore' -ForEach @(
        @{ Merged = 'A2:A6'; Left = 'A2:A3'; Rows = 'Kitchen|Mop|7', '|Dust|7' }
        @{ Merged = 'C2:C9'; Left = 'C2:C3'; Rows = 'Kitchen|Mop|7', 'Kitchen|Dust' }
        @{ Merged = 'B3:B4'; Left = ''; Rows = 'Kitchen|Mop|7', 'Kitchen|Dust|7' }
    ) {
        $book = New-LoadedBook (@('Room|Chore|Days') + $Rows) { param($sheet) $null = $sheet.Range($Merged).Merge() }
        [pscustomobject]@{ Name = 'Scrub'; Period = 14; Room = 'Bathroom'; AddTag = 'chores' } | Set-RegularlyTask
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore

        Import-ChoreSheet $book.Path | ForEach-Object { "$($_.Room) $($_.Name) $($_.Period)" } |
            Should -Be 'Kitchen Mop 7', 'Kitchen Dust 7', 'Bathroom Scrub 14'
        [regex]::Match($book.Part('sheet1.xml'), 'mergeCell ref="(.*?)"').Groups[1].Value | Should -Be $Left
        $book.Faults() | Should -BeNullOrEmpty
        Assert-Unchanged $book.Path { $null = Sync-ChoreSheet $book.Path -WarningAction Ignore }
    }

    It 'is refused where an array formula would fill its cell' {
        $book = New-LoadedBook 'Chore|Days', 'Mop|=7*1', 'Dust|7'
        $book.Patch('xl/worksheets/sheet1.xml', '<x:f>', '<x:f t="array" ref="B2:B9">')
        Add-Chore Iron 3

        Assert-Unchanged $book.Path { Get-ErrorId { Export-ChoreSheet $book.Path } | Should -Be SheetCellsTaken }
    }

    It 'extends a validation on <First> to <Extended>, beside one on <Second>' -ForEach @(
        @{ First = 'C2:C3'; Second = 'C4:C20'; Extended = 'C2:C3' }
        @{ First = 'C2:C3'; Second = 'C5:C20'; Extended = 'C2:C3 C4:C4' }
        @{ First = 'B2:C3'; Second = 'C4:C20'; Extended = 'B2:C3 B4:B5' }
        @{ First = 'C2:C3'; Second = 'B4:B20'; Extended = 'C2:C5' }
    ) {
        $book = New-LoadedBook 'Chore|Notes|Days', 'Mop||7', 'Dust||7' {
            param($sheet)
            $sheet.Range($First).CreateDataValidation().WholeNumber.Between(1, 99)
            $sheet.Range($Second).CreateDataValidation().WholeNumber.Between(1, 400)
        }
        Add-Chore Iron 3
        Add-Chore Oven 30
        Export-ChoreSheet $book.Path

        Get-RuleRange $book dataValidation | Should -Be $Extended, $Second
    }

    It 'takes the conditional format that waits for it, and those that others only overlap' {
        $book = New-LoadedBook 'Chore|Days', 'Mop|7', 'Dust|7'
        $rules = foreach ($range in 'B2:B3', 'B4:B20', 'A2:A3', 'A1:A99') {
            "<x:conditionalFormatting sqref=""$range""><x:cfRule type=""duplicateValues"" priority=""1"" /></x:conditionalFormatting>"
        }
        $book.Patch('xl/worksheets/sheet1.xml', '</x:sheetData>', "</x:sheetData>$(-join $rules)")
        Add-Chore Iron 3
        Export-ChoreSheet $book.Path

        Get-RuleRange $book conditionalFormatting | Should -Be 'B2:B3', 'B4:B20', 'A2:A4', 'A1:A99'
    }

    It 'ends a Table''s being marked as empty' {
        $book = New-KeptBook 'Id|Chore|Days|Last done' { param($sheet) $null = $sheet.Range('A1:D2').CreateTable() }
        $part = [IO.Compression.ZipFile]::OpenRead($book.Path) | ForEach-Object { $_.Entries.FullName -like '*tables/*'; $_.Dispose() }
        $book.Patch($part, '(<x:table [^>]*?)( insertRow="1")?( ref=)', '$1 insertRow="1"$3')
        Add-Chore Iron 3
        Export-ChoreSheet $book.Path

        $book.Rows('B2') | Should -Be Iron
        $book.Part('tables/') | Should -Not -Match insertRow
    }
}

Describe 'A workbook with a million formatted empty rows' {
    It 'is updated in a small heap, and keeps them' {
        $database = Use-NewHousehold
        $book = New-LoadedBook 'Chore|Days', 'Mop|7', '', 'Total|=SUM(B2:B2)'
        $rows = [Text.StringBuilder]::new().Insert(0, '<x:row ht="20" customHeight="1"><x:c s="0" /></x:row>', 1000000)
        $book.Patch('xl/worksheets/sheet1.xml', '</x:sheetData>', "$rows</x:sheetData>")
        Add-Chore Iron 3

        $env:DOTNET_GCHeapHardLimit = '0x20000000'
        try {
            Invoke-PowerShell "Import-Module '$Manifest'; Export-ChoreSheet '$($book.Path)' -Database '$database' -WarningAction Ignore 2>&1" |
                Should -BeNullOrEmpty
        }
        finally {
            $env:DOTNET_GCHeapHardLimit = $null
        }

        $sheet = $book.Part('sheet1.xml')
        $sheet.Contains('>Iron<') | Should -BeTrue
        [regex]::Count($sheet, 'ht="20"') | Should -Be 1000000
        $sheet.Substring($sheet.LastIndexOf('<row ', [StringComparison]::Ordinal), 20) | Should -BeLike '<row r="1000005"*'
    }
}

Describe 'A text file that is all ASCII' {
    BeforeEach {
        $null = Use-NewHousehold
        $path = Join-Household 'Chores.csv'
    }

    It 'has a byte order mark <Marked> when <Old> is joined by <New>' -ForEach @(
        @{ Old = 'Mop'; New = 'Clean the café'; Marked = $true }
        @{ Old = 'Mop'; New = 'Iron'; Marked = $false }
        @{ Old = 'Crêpe pan'; New = 'Clean the café'; Marked = $false }
    ) {
        [IO.File]::WriteAllText($path, "Chore,Days`n$Old,7`n")
        Import-ChoreSheet $path | Set-RegularlyTask
        Add-Chore $New 3
        Export-ChoreSheet $path

        [IO.File]::ReadAllBytes($path)[0] -eq 0xEF | Should -Be $Marked
        (Import-ChoreSheet $path).Name | Should -Be $Old, $New
    }
}

Describe 'Export-ChoreSheet -Replace' {
    BeforeEach {
        $null = Use-NewHousehold
        Add-Chore Mop 7
        Add-Chore Iron 3
    }

    It 'leaves only the new tasks in <_>' -ForEach 'week.csv', 'week.xlsx' {
        $path = Join-Household $_
        Get-RegularlyTask Mop | Export-ChoreSheet $path -Replace
        Get-RegularlyTask Iron | Export-ChoreSheet $path -Replace

        (Import-ChoreSheet $path).Name | Should -Be Iron
        Get-ChildItem (Split-Path $path) -Filter *original* | Should -BeNullOrEmpty
    }

    It 'leaves the file alone under -WhatIf, and with a warning when nothing is piped' {
        $path = Join-Household 'week.csv'
        Export-ChoreSheet $path

        Assert-Unchanged $path {
            Get-RegularlyTask Mop | Export-ChoreSheet $path -Replace -WhatIf
            Get-Warning { @() | Export-ChoreSheet $path -Replace } | Should -BeLike '*still holds*'
        }
    }

    It 'never replaces a database' {
        $path = Join-Household 'data.csv'
        Copy-Item $env:REGULARLYPS_DATABASE $path

        Get-ErrorId { Export-ChoreSheet $path -Replace -Force } | Should -Be FileIsDatabase
    }
}

Describe 'Replacing a sheet' {
    BeforeEach {
        $null = Use-NewHousehold
        $book = New-LoadedBook 'Chore|Days', 'Mop|7'
        Add-Chore Iron 3
    }

    It 'keeps it and its copy as private as it was' -Skip:$IsWindows {
        [IO.File]::SetUnixFileMode($book.Path, 'UserRead, UserWrite')
        Export-ChoreSheet $book.Path

        (Get-Item $book.Path, (Join-Household 'Chores.original.xlsx')).UnixMode | Should -Be '-rw-------', '-rw-------'
    }

    It 'by <Command> names a left-over <Owner>, which -Force gets past' -ForEach @(
        @{ Command = 'Export-ChoreSheet'; Owner = '~$Chores.xlsx' }
        @{ Command = 'Export-ChoreSheet'; Owner = '.~lock.Chores.xlsx#' }
        @{ Command = 'Sync-ChoreSheet'; Owner = '~$Chores.xlsx' }
    ) {
        [IO.File]::WriteAllText((Join-Household $Owner), 'Sam')

        $refusal = Get-ErrorRecord { & $Command $book.Path }
        $refusal.FullyQualifiedErrorId | Should -BeLike 'FileInUse,*'
        "$refusal" | Should -BeLike "*$Owner*-Force*"
        $null = & $Command $book.Path -Force
        $book.Rows('A3') | Should -Be Iron
    }

    It 'waits for a program that holds it for a moment' {
        $held = [IO.File]::Open($book.Path, 'Open', 'Read', 'Read')
        $moment = [Threading.CancellationTokenSource]::new(1500)
        $null = $moment.Token.Register([Delegate]::CreateDelegate([Action], $held, 'Close'))
        Export-ChoreSheet $book.Path

        $book.Rows('A3') | Should -Be Iron
    }
}

Describe 'An error about a sheet' {
    BeforeEach { $null = Use-NewHousehold }

    It 'does not quote .NET when <Case>' -ForEach @(
        @{ Case = 'the archive is cut off'; Id = 'DamagedWorkbook'; Spoil = { [IO.File]::WriteAllBytes($book.Path, [IO.File]::ReadAllBytes($book.Path)[0..999]) } }
        @{ Case = 'a sheet is no XML'; Id = 'DamagedWorkbook'; Spoil = { $book.Patch('xl/worksheets/sheet1.xml', '</x:sheetData>', '') } }
        @{ Case = 'the list of parts is garbled'; Id = 'WorkbookNotEditable'; Spoil = { $book.Patch('[Content_Types].xml', '<Default', '<<') } }
    ) {
        $book = New-LoadedBook 'Chore|Days', 'Mop|7'
        . $Spoil
        $record = Get-ErrorRecord { Export-ChoreSheet $book.Path }

        $record.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        "$record".Contains($record.Exception.GetBaseException().Message) | Should -BeFalse
    }

    It 'does not quote .NET when the name is too long' {
        Add-Chore Mop 7

        "$(Get-ErrorRecord { Export-ChoreSheet (Join-Household "$('a' * 300).csv") })" | Should -Match 'its name or its path is too long|the system refused'
    }
}

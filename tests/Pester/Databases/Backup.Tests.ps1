BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Get-State([string] $Path) { Get-ChildItem -LiteralPath (Split-Path $Path) -Force | ForEach-Object { "$($_.Name) $(Get-Hash $_)" } }
    function Get-Entry([string] $Path) { $archive = [IO.Compression.ZipFile]::OpenRead($Path); $archive.Entries; $archive.Dispose() }
    $secret = ConvertTo-SecureString 'four words in a row' -AsPlainText
}

Describe 'A backup' {
    BeforeEach {
        $db, $zip = (New-Sample), (Join-Path (New-Folder) 'chores [1].zip')
        $first = $Sql::Dump($db)
        Set-RegularlyTask Vacuum -Period 99 -Database $db
    }

    It 'brings back both files <Case>, and keeps the pair that it replaces' -ForEach @(
        @{ Case = 'without a password'; Options = @{} }
        @{ Case = 'with a password'; Options = @{ Password = 'größer 🧹' } }
    ) {
        $hashes, $state = ((Get-Hash $db), (Get-Hash "$db.history")), (Get-State $db)
        (Backup-RegularlyDatabase $zip -Database $db @Options).FullName | Should -Be $zip
        Get-State $db | Should -Be $state
        (Get-Entry $zip).Name | Should -Be regularly.db, regularly.db.history
        Remove-RegularlyTask Vacuum -Database $db
        $replaced = $Sql::Dump($db)

        (Restore-RegularlyDatabase $zip -Database $db @Options -InformationVariable said 6>$null).ChangeCount | Should -Be 1
        (Get-Hash $db), (Get-Hash "$db.history") | Should -Be $hashes
        Undo-RegularlyChange -Database $db 6>$null
        $Sql::Dump($db) | Should -BeExactly $first

        $kept = @(Get-Item "$db.before-restore-*")[0].FullName
        "$said" | Should -BeLike "*'$kept'*"
        $Sql::Dump($kept) | Should -BeExactly $replaced
        (Get-RegularlyChange -Database $kept).Command | Should -Be Remove-RegularlyTask, Set-RegularlyTask
    }

    It 'leaves a database, and the old one with its history, when a restore is killed after keeping <_> of 2 files' -ForEach 1, 2 {
        $null = Backup-RegularlyDatabase $zip -Database $db
        $backedUp = $Sql::Dump($db)
        Remove-RegularlyTask Vacuum -Database $db
        $replaced = $Sql::Dump($db)
        $process = Start-PowerShell "Restore-RegularlyDatabase '$zip' -Database '$db'"

        [RegularlyPS.TestKit.Kill]::AtFiles($process, (Split-Path $db), '*.before-restore-*', $_)

        $Sql::Dump($db) | Should -BeIn $backedUp, $replaced
        (Restore-RegularlyDatabase $zip -Database $db 6>$null).ChangeCount | Should -Be 1
        $kept = Get-Item "$db.before-restore-*" | Where-Object { $_.Name -match '\d$' -and $Sql::Dump($_.FullName) -ceq $replaced }
        (Get-RegularlyChange -Database $kept[0]).Command | Should -Be Remove-RegularlyTask, Set-RegularlyTask
    }

    It 'changes nothing without the right password, or under -WhatIf' {
        $null = Backup-RegularlyDatabase $zip -Database $db -Password $secret
        (Get-Entry $zip).IsEncrypted | Should -Be $true, $true
        $state = Get-State $db
        Get-ErrorId { Restore-RegularlyDatabase $zip -Database $db } | Should -Be PasswordRequired
        Get-ErrorId { Restore-RegularlyDatabase $zip -Database $db -Password 'Four words in a row' } | Should -Be WrongPassword
        Get-ErrorId { Backup-RegularlyDatabase -Database $db -Password ([securestring]::new()) } | Should -Be EmptyPassword
        Restore-RegularlyDatabase $zip -Database $db -Password ([pscredential]::new('user', $secret)) -WhatIf
        Backup-RegularlyDatabase -Database $db -WhatIf
        Get-State $db | Should -Be $state
    }

    It 'says under -WhatIf what it would replace, when that is <Case>' -ForEach @(
        @{ Case = 'sound'; Prepare = {}; Said = "*Replace '*regularly.db' (* tasks, * completions)*chores*before-restore*" }
        @{ Case = 'broken'; Prepare = { Set-Content $db 'broken' }; Said = "*Replace '*regularly.db' (which cannot be read)*" }
        @{ Case = 'missing'; Prepare = { Remove-Item $db }; Said = "*Create '*regularly.db' from*" }
    ) {
        $null = Backup-RegularlyDatabase $zip -Database $db
        . $Prepare

        $script = "Import-Module '$Manifest'; Restore-RegularlyDatabase '$zip' -Database '$db' -WhatIf"
        [RegularlyPS.TestKit.ScriptedHost]::Run($script, $null) | Should -BeLike $Said
    }

    It 'that is cut short or has a byte changed restores rightly or not at all, <Case>' -ForEach @(
        @{ Case = 'without a password'; Options = @{} }
        @{ Case = 'with a password'; Options = @{ Password = 'secret' } }
    ) {
        $null = Backup-RegularlyDatabase $zip -Database $db @Options
        $sound, $random = [IO.File]::ReadAllBytes($zip), [Random]::new(1)
        $places = 0..11 | ForEach-Object { $random.Next(90), $random.Next($sound.Length), ($sound.Length - 1 - $random.Next(180)) }
        $ids = foreach ($place in $places) {
            $bytes = $sound.Clone()
            if ($place % 5) { $bytes[$place] = $bytes[$place] -bxor 16 } else { [Array]::Resize[byte]([ref] $bytes, $place) }
            [IO.File]::WriteAllBytes($zip, $bytes)
            $target = Join-Path (New-Folder) 'regularly.db'
            $id = Get-ErrorId { Restore-RegularlyDatabase $zip -Database $target @Options }
            Get-State $target | Should -Be ($id ? $null : (Get-State $db)) -Because "of byte $place"
            $id
        }
        $ids | Should -Contain BackupDamaged
        $ids | Where-Object { $_ -notin 'BackupDamaged', 'NotBackup', 'WrongPassword', 'PasswordRequired' } | Should -BeNullOrEmpty
    }

    It 'replaces a database that is damaged, of which none can be made' {
        $null = Backup-RegularlyDatabase $zip -Database $db
        $bytes = [IO.File]::ReadAllBytes($db)
        [Array]::Fill[byte]($bytes, 255, $bytes.Length - 8192, 4096)
        foreach ($content in $bytes, $bytes[0..5000]) {
            [IO.File]::WriteAllBytes($db, $content)
            Get-ErrorId { Backup-RegularlyDatabase $zip -Database $db -Force } | Should -BeIn DatabaseDamaged, DatabaseTruncated
            Restore-RegularlyDatabase $zip -Database $db 6>$null | Test-RegularlyDatabase | Should -BeTrue
        }
    }

    It 'of an export with its -wal holds all rows, and leaves no history of another database' {
        $live, $export = (New-Export), (Join-Path (New-Folder) 'export.db')
        $app = $Sql::Hold($live, "PRAGMA journal_mode = WAL; INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Mop', 7, '', 1)")
        Copy-Item $live $export
        Copy-Item "$live-wal" "$export-wal"
        $app.Dispose()
        (Get-Item $export | Backup-RegularlyDatabase | Restore-RegularlyDatabase -Database $db 6>$null | Get-RegularlyTask).Name | Should -Be Mop
        "$db.history" | Should -Not -Exist
    }

    It 'gets a dated name in a folder, replaces a file only with -Force, and never a database' {
        $folder = New-Folder
        $names = 1..2 | ForEach-Object { (Backup-RegularlyDatabase $folder -Database $db).Name }
        $names -match '^regularly-\d{8}-\d{6}(-2)?\.zip$' | Select-Object -Unique | Should -HaveCount 2
        Set-Content -LiteralPath $zip 'old'
        Get-ErrorId { Backup-RegularlyDatabase $zip -Database $db } | Should -Be FileExists
        Get-ErrorId { Backup-RegularlyDatabase $db -Database $db -Force } | Should -Be FileIsDatabase
        Get-ErrorId { Get-RegularlyDatabase $db, (New-Export) | Backup-RegularlyDatabase $zip -Force } | Should -Be InvalidPath
        $null = Backup-RegularlyDatabase $zip -Database $db -Force
        Get-Entry $zip | Should -HaveCount 2
    }

    It 'is not what <Case> is taken for' -ForEach @(
        @{ Case = 'a missing file'; Id = 'FileNotFound'; Make = { } }
        @{ Case = 'a database'; Id = 'NotBackup'; Make = { [IO.File]::Copy($db, $zip) } }
        @{ Case = 'a zip of something else'; Id = 'NotBackup'; Make = { $other = New-Folder; Set-Content "$other/a.txt" 'text'; [IO.Compression.ZipFile]::CreateFromDirectory($other, $zip) } }
    ) {
        & $Make
        $state = Get-State $db
        Get-ErrorId { Restore-RegularlyDatabase $zip -Database $db } | Should -Be $Id
        Get-State $db | Should -Be $state
    }

    It 'has a history that matches its database, while another process writes' {
        $writer = Start-PowerShell "'ready'; foreach (`$period in 101..130) { Set-RegularlyTask Vacuum -Period `$period -Database '$db' }"
        $writer.StandardOutput.ReadLine() | Should -Be ready
        $folder = New-Folder
        do {
            $null = Backup-RegularlyDatabase $folder -Database $db
            Start-Sleep -Milliseconds 100
        } until ($writer.HasExited)
        $writer.ExitCode | Should -Be 0
        foreach ($backup in Get-ChildItem $folder) {
            $restored = $backup | Restore-RegularlyDatabase -Database (Join-Path (New-Folder) 'then.db')
            ($restored | Get-RegularlyTask Vacuum).Period | Should -Be ($restored | Get-RegularlyChange -Last 1).Edits[0].NewValue
        }
    }

    It 'that is older than what a phone has imported loses none of that phone''s work at the next trip' {
        $phone = Copy-Item $db (Join-Path (New-Folder) 'regularly.db') -PassThru
        $null = Sync-RegularlyPhone $phone -Database $db 3>$null 6>$null
        $null = Backup-RegularlyDatabase $zip -Database $db
        $null = New-RegularlyTask 'After the backup' 7 -Database $db
        $null = Sync-RegularlyPhone $phone -Database $db 3>$null 6>$null
        $Sql::Execute($phone, "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('On the phone', 7, '', 1)")

        $null = Restore-RegularlyDatabase $zip -Database $db 6>$null
        $null = Sync-RegularlyPhone $phone -Database $db -WarningVariable warnings 3>$null 6>$null
        "$warnings" | Should -BeLike '*guessing*'
        (Get-RegularlyTask 'After*', 'On the*' -Database $db).Name | Sort-Object | Should -Be 'After the backup', 'On the phone'
    }

    It 'is as private as the database, and so is what it restores' -Skip:$IsWindows {
        [IO.File]::SetUnixFileMode($db, 'UserRead, UserWrite')
        $backup = Backup-RegularlyDatabase $zip -Database $db
        $null = $backup | Restore-RegularlyDatabase -Database "$db.2"
        @($backup; Get-Item "$db.2*").UnixMode | Should -Be (@('-rw-------') * 3)
    }
}

Describe 'A password without quotes' {
    BeforeEach {
        $db = New-Export "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Mop', 7, '', 1)"
        $zip, $restored = "$db.zip", (Join-Path (New-Folder) 'restored.db')
    }

    It 'is <_> as it was typed' -ForEach '01021985', '1e3', '0x10', '1.50', '10kb', '7d', '1234' {
        $null = Invoke-Expression "Backup-RegularlyDatabase `$zip -Database `$db -Password $_"

        (Restore-RegularlyDatabase $zip -Database $restored -Password $_).TaskCount | Should -Be 1
    }

    It 'is refused if it holds a comma, and taken with the quotes that the error asks for' {
        Get-ErrorId { Backup-RegularlyDatabase $zip -Database $db -Password red,blue } | Should -Be PasswordNeedsQuotes
        $zip | Should -Not -Exist

        $null = Backup-RegularlyDatabase $zip -Database $db -Password 'red,blue'
        (Restore-RegularlyDatabase $zip -Database $restored -Password 'red,blue').TaskCount | Should -Be 1
    }

    It 'opens the <File> that version 1.1 made with it' -ForEach @{ File = 'number.zip'; Typed = '01021985' }, @{ File = 'list.zip'; Typed = 'red,blue' } {
        $zip = "$Root/tests/Pester/Released/backup/$File"

        $null = Invoke-Expression "Restore-RegularlyDatabase `$zip -Database `$restored -Password $Typed"

        (Get-RegularlyTask -Database $restored).Name | Should -Be Mop
    }
}

Describe 'A backup that is larger than the memory at hand' {
    It 'is not called damaged' {
        . "$PSScriptRoot/../Environment.Common.ps1"
        $folder = New-Folder
        $archive = [IO.Compression.ZipFile]::Open("$folder/large.zip", 'Create')
        $entry = $archive.CreateEntry('regularly.db', 'Fastest').Open()
        $megabyte = [byte[]]::new(1MB)
        1..200 | ForEach-Object { $entry.Write($megabyte, 0, 1MB) }
        $archive.Dispose()

        $restore = "Import-Module '$Manifest'; try { Restore-RegularlyDatabase '$folder/large.zip' -Database '$folder/new.db' } catch { `$_.FullyQualifiedErrorId }"
        Use-Environment @{ DOTNET_GCHeapHardLimit = '{0:x}' -f 128MB } { Invoke-PowerShell $restore } | Should -BeLike 'BackupNeedsMemory,*'
    }
}

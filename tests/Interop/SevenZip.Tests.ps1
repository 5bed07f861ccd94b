BeforeAll {
    . "$PSScriptRoot/../Pester/Common.ps1"
    $sevenZip = (Get-Command 7z -CommandType Application -ErrorAction Stop)[0].Source
    $PSNativeCommandUseErrorActionPreference = $false
}

Describe 'A backup with a password' {
    BeforeEach { $db, $folder = (New-Sample), (New-Folder); $zip = Join-Path $folder 'chores.zip' }

    It 'is AES-256 to 7-Zip, which takes both files out with that password and no other' {
        $null = Backup-RegularlyDatabase $zip -Database $db -Password 'four words'
        (& $sevenZip l -slt $zip) -match '^Method = AES-256' | Should -HaveCount 2
        $null = & $sevenZip t $zip -pwrong 2>&1
        $LASTEXITCODE | Should -Not -Be 0
        $null = & $sevenZip x $zip "-o$folder" '-pfour words'
        $LASTEXITCODE | Should -Be 0
        Get-Hash (Join-Path $folder regularly.db) | Should -Be (Get-Hash $db)
        Get-Hash (Join-Path $folder regularly.db.history) | Should -Be (Get-Hash "$db.history")
    }

    It 'can be one that 7-Zip has packed' {
        $null = & $sevenZip a -tzip -mem=AES256 '-pfour words' $zip $db "$db.history"
        $restored = Restore-RegularlyDatabase $zip -Database (Join-Path $folder 'restored.db') -Password 'four words'
        (Get-Hash $restored.Path), (Get-Hash "$restored.history") | Should -Be (Get-Hash $db), (Get-Hash "$db.history")
    }
}

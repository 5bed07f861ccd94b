# Lays out the module as it is shipped, in a new folder: the checkout's shape, and the third-party notices.
param([string] $Folder)

. "$PSScriptRoot/Common.ps1"

foreach ($file in @(Get-Item -LiteralPath $Manifest) + @(Get-ChildItem -LiteralPath $ModuleFolder -File -Recurse)) {
    Copy-File $file.FullName (Join-Path $Folder ([IO.Path]::GetRelativePath($Root, $file.FullName)))
}
Set-Content -LiteralPath (Join-Path $Folder 'THIRD-PARTY-NOTICES.txt') -Value (& "$PSScriptRoot/Get-Notices.ps1")

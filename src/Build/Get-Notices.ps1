# The third-party notices, made from the restored packages that the files in bin/module came from.
# A package gives its licence file if it carries one, and otherwise its licence's identifier and address.

. "$PSScriptRoot/Common.ps1"

function Format-Heading([string] $Title) {
    $rule = '=' * 78
    '', $rule, $Title, $rule, ''
}

function Get-PackageFolder([hashtable] $Assets, [string] $RelativePath) {
    $Assets.packageFolders.Keys |
        ForEach-Object { Join-Path $_ $RelativePath } |
        Where-Object { Test-Path -LiteralPath $_ } |
        Select-Object -First 1
}

function Get-LicenseFile([string] $Folder, [xml.XmlElement] $Metadata) {
    $license = $Metadata['license']
    if ($license -and $license.GetAttribute('type') -eq 'file') {
        return Get-Item -LiteralPath (Join-Path $Folder $license.InnerText)
    }
    Get-ChildItem -LiteralPath $Folder -File | Where-Object Name -Match '^LICEN[CS]E' | Select-Object -First 1
}

function Get-LicenseName([xml.XmlElement] $Metadata) {
    $license = $Metadata['license']
    if ($license -and $license.GetAttribute('type') -eq 'expression') {
        return "$($license.InnerText), https://spdx.org/licenses/$($license.InnerText).html"
    }
    Get-Field $Metadata licenseUrl
}

function Get-Field([xml.XmlElement] $Metadata, [string] $Name) {
    $Metadata[$Name]?.InnerText
}

$assetsFile = Join-Path $Bin 'artifacts/obj/RegularlyPS.Commands/project.assets.json'
$assets = Get-Content -LiteralPath $assetsFile -Raw | ConvertFrom-Json -AsHashtable
$shipped = (Get-ChildItem -LiteralPath $ModuleFolder -File -Recurse).Name

# Several packages of one maker carry the same notices, which stand once, at the end.
$titlesByNotice = [ordered] @{}

'RegularlyPS includes the software below.'
foreach ($package in $assets.libraries.GetEnumerator() | Where-Object { $_.Value.type -eq 'package' }) {
    $files = $package.Value.files | Split-Path -Leaf | Where-Object { $_ -in $shipped } | Sort-Object -Unique
    if (-not $files) {
        continue
    }

    $name, $version = $package.Key.Split('/')
    $folder = Get-PackageFolder $assets $package.Value.path
    $nuspec = [xml] (Get-Content -LiteralPath (Join-Path $folder "$($name.ToLowerInvariant()).nuspec") -Raw)
    $metadata = $nuspec.DocumentElement['metadata']
    $licenseFile = Get-LicenseFile $folder $metadata
    $license = $licenseFile ? 'as follows' : (Get-LicenseName $metadata)
    if (-not $license) {
        throw "$name states no licence, so it cannot be shipped."
    }

    Format-Heading "$name $version"
    "Files:     $($files -join ', ')"
    "Source:    $((Get-Field $metadata projectUrl) ?? $metadata['repository']?.GetAttribute('url'))"
    "Copyright: $((Get-Field $metadata copyright) ?? (Get-Field $metadata authors))"
    "Licence:   $license"
    if ($licenseFile) {
        '', (Get-Content -LiteralPath $licenseFile.FullName -Raw).Trim()
    }

    foreach ($noticeFile in Get-ChildItem -LiteralPath $folder -File | Where-Object Name -Match 'NOTICE') {
        $notice = (Get-Content -LiteralPath $noticeFile.FullName -Raw).Trim()
        $titlesByNotice[$notice] ??= "Notices that come with $name"
        "See also:  $($titlesByNotice[$notice])"
    }
}

foreach ($notice in $titlesByNotice.Keys) {
    Format-Heading $titlesByNotice[$notice]
    $notice
}

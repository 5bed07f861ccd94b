# The third-party notices, made from the packages that the files in bin/module came from.
# Licenses/ holds the text of each licence, and under a package's name what its own metadata leaves out.

. "$PSScriptRoot/Common.ps1"

function Format-Heading([string] $Title) {
    '', ('=' * 78), $Title, ('=' * 78), ''
}

function Get-Field([xml] $Nuspec, [string] $Path) {
    $Nuspec.SelectSingleNode("/*/*/$($Path -replace '^\w+', '*[local-name()="$0"]')")?.get_InnerText()
}

$assets = Get-Content -LiteralPath (Join-Path $Bin 'artifacts/obj/RegularlyPS.Commands/project.assets.json') -Raw | ConvertFrom-Json -AsHashtable
$shipped = (Get-ChildItem -LiteralPath $ModuleFolder -File -Recurse).Name
$texts = [ordered] @{}

'RegularlyPS includes the software below. The texts of the licences follow the list.'
foreach ($package in $assets.libraries.GetEnumerator() | Where-Object { $_.Value.type -eq 'package' }) {
    $files = $package.Value.files | Split-Path -Leaf | Where-Object { $_ -in $shipped } | Sort-Object -Unique
    if (-not $files) {
        continue
    }

    $name, $version = $package.Key.Split('/')
    $folder = $assets.packageFolders.Keys | ForEach-Object { Join-Path $_ $package.Value.path } | Where-Object { Test-Path -LiteralPath $_ } | Select-Object -First 1
    $nuspec = [xml] (Get-Content -LiteralPath (Join-Path $folder "$($name.ToLowerInvariant()).nuspec") -Raw)
    $license = Get-Field $nuspec license
    $isOwnText = (Get-Field $nuspec license/@type) -eq 'file'
    $licenseFile = $isOwnText ? (Join-Path $folder $license) : (Join-Path $PSScriptRoot "Licenses/$license.txt")
    if (-not (Test-Path -LiteralPath $licenseFile)) {
        throw "$name has the licence '$license', which is new here. If it allows shipping, put its text in $licenseFile."
    }

    Format-Heading "$name $version"
    "Files:     $($files -join ', ')"
    "Source:    $((Get-Field $nuspec repository/@url) ?? (Get-Field $nuspec projectUrl))"
    "Copyright: $((Get-Field $nuspec copyright) ?? (Get-Field $nuspec authors))"
    "Licence:   $($isOwnText ? 'as follows' : $license)"
    if ($isOwnText) {
        '', (Get-Content -LiteralPath $licenseFile -Raw).Trim()
    }
    else {
        $texts["Licence: $license"] = Get-Content -LiteralPath $licenseFile -Raw
    }

    $addition = Join-Path $PSScriptRoot "Licenses/$name.txt"
    if (Test-Path -LiteralPath $addition) {
        '', (Get-Content -LiteralPath $addition -Raw).Trim()
    }
    foreach ($notice in Get-ChildItem -LiteralPath $folder -File | Where-Object Name -Match 'NOTICE') {
        $text = Get-Content -LiteralPath $notice.FullName -Raw
        $title = ($texts.Keys | Where-Object { $texts[$_] -ceq $text }) ?? "Notices that come with $name"
        $texts[$title] = $text
        "See also:  $title"
    }
}

foreach ($title in $texts.Keys | Sort-Object) {
    Format-Heading $title
    $texts[$title].Trim("`r`n".ToCharArray())
}

<#-- Allure fills in this template in place of its own. The policy keeps the page from loading anything from outside,
     and from running any script but its own. -->
<!DOCTYPE html>
<html dir="ltr" lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'; style-src 'unsafe-inline' data:; img-src data: blob:; font-src data:; connect-src data: blob:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>slabcheck report</title>
<link rel="icon" href="${faviconUrl}">
<style>
<#include "report.css" parse=false>
</style>
</head>
<body class="at-front">
${frontPage}
<div id="alert"></div>
<div id="content"></div>
<div id="popup"></div>
<script id="packed" type="application/gzip">${pack(stylesUrls, jsUrls, reportDataFiles)}</script>
<script nonce="${nonce}">
<#include "report.js" parse=false>
</script>
</body>
</html>

<#-- Allure fills in this template in place of its own. The policy keeps the page from loading anything from outside,
     and from running any script but these three. -->
<!DOCTYPE html>
<html dir="ltr" lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'; style-src 'unsafe-inline' data:; img-src data: blob:; font-src data:; connect-src data: blob:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>slabcheck report</title>
<link rel="icon" href="${faviconUrl}">
<#list stylesUrls as url>
<link rel="stylesheet" href="${url}">
</#list>
<style>
<#include "report.css" parse=false>
</style>
</head>
<body class="at-front">
${frontPage}
<div id="alert"></div>
<div id="content"></div>
<div id="popup"></div>
<script nonce="${nonce}">
window.reportData = {
<#list reportDataFiles as name, value>
"${name?js_string}": "${value}",
</#list>
};
</script>
<#list jsUrls as url>
<script nonce="${nonce}" src="${url}"></script>
</#list>
<script nonce="${nonce}">
<#include "report.js" parse=false>
</script>
</body>
</html>

<#list scenario.description?split("\n\n")?filter(text -> text?has_content) as paragraph><p>${paragraph}</p></#list>
<p class="source">${scenario.location}<#list claims as entry> · <a href="#claim-${entry.claim.id}">${entry.claim.id}</a> is ${entry.verdict().word()}</#list></p>
<#list scenario.measurements.warnings as text><p>Warning: ${text}</p></#list>
<#list scenario.measurements.comparisons>
<table class="comparisons">
<tr><th>Comparison</th><th>Tolerance</th><th>Its reason</th><th>Used</th></tr>
<#items as comparison>
<tr><td>${comparison.what}</td><td>${comparison.tolerance}</td><td>${comparison.reason}</td><td>${comparison.share()}</td></tr>
</#items>
</table>
</#list>

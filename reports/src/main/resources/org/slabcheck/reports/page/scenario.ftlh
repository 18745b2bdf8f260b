<#list scenario.description?split("\n\n")?filter(text -> text?has_content) as paragraph><p>${paragraph}</p></#list>
<p class="source">${scenario.location}<#list scenario.claims as claim> · <a href="#claim-${claim}">${claim} in the ledger</a></#list></p>
<#list scenario.measurements.comparisons>
<table class="comparisons">
<tr><th>Comparison</th><th>Tolerance</th><th>Its reason</th><th>Used</th></tr>
<#items as comparison>
<tr><td>${comparison.what}</td><td>${comparison.tolerance}</td><td>${comparison.reason}</td><td>${comparison.share()}</td></tr>
</#items>
</table>
</#list>

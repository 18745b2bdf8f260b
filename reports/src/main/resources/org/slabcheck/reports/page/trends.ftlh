  <h2 id="trends">Trends</h2>
<#if trend.earlier?has_content>
  <h3>What moved since the last run</h3>
  <#list trend.changes()>
  <table><tr><th>What</th><th>Before</th><th>Now</th></tr>
    <#items as change><tr><td>${change.what}</td><td>${change.before}</td><td>${change.after}</td></tr></#items>
  </table>
  <#else>
  <p>Nothing: the verdicts and outcomes are the same, and so are the errors and orders to six digits.</p>
  </#list>
  <h3>Passes</h3>
  <table><tr><th>Run</th><th>Commit</th><th>Passed</th><th></th></tr>
  <#list trend.runs()?reverse as past>
    <#assign was = past.counts()>
    <tr><td>${past.date()}</td><td>${(past.machine["Commit"]!"")?replace("^([0-9a-f]{8})[0-9a-f]+", "$1", "r")}</td><td>${was.passed} of ${was.total()}</td>
      <td><div class="bar"><span class="passed" style="flex: ${was.passed}"></span><span class="failed" style="flex: ${was.failed + was.broken}"></span><span class="skipped" style="flex: ${was.skipped}"></span></div></td></tr>
  </#list>
  </table>
<#else>
  <p>There is no earlier run of this kind beside this one.</p>
</#if>
<#assign allSeries = trend.series()>
<#list allSeries>
  <h3>Errors and orders</h3>
  <details<#if allSeries?size lte 20> open</#if>><summary>${allSeries?size} measured values</summary>
  <div class="wide"><table><tr><th>Scenario</th><th>Value</th><th>First</th><th>Over the runs</th><th>Now</th></tr>
  <#items as series>
    <tr><td><a href="${page.link(series.scenario)}">${series.scenario.name}</a></td><td>${series.name}</td>
      <td>${page.number(series.values?first)}</td>
      <td><svg class="spark" viewBox="0 0 100 20"><title>${series.values?map(value -> page.number(value))?join(", ")}</title><polyline points="${page.sparkline(series.values)}"/></svg></td>
      <td>${page.number(series.values?last)}</td></tr>
  </#items>
  </table></div>
  </details>
</#list>

<#macro findings list>
<#local printed = list?filter(finding -> finding.paper?has_content)?has_content>
<table><tr><th>Quantity</th><#if printed><th>Paper</th></#if><th>Ours</th></tr>
<#list list as finding><tr><td>${finding.quantity}</td><#if printed><td>${finding.paper}</td></#if><td>${finding.measured}</td></tr></#list>
</table>
</#macro>
<#assign heading = "">
<#list ledger.entries as entry>
  <#if page.heading(entry.claim.section) != heading>
    <#assign heading = page.heading(entry.claim.section)>
  <h3>${heading}</h3>
  </#if>
  <article class="claim" id="claim-${entry.claim.id}">
    <div><span class="badge ${entry.verdict().word()}">${entry.verdict().word()}</span></div>
    <div>
      <p class="statement">${entry.claim.statement}</p>
      <#if entry.whyUnchecked()?has_content><p>No verdict: ${entry.whyUnchecked()}.</p>
      <#elseif entry.claim.explanation?has_content><p>${entry.claim.explanation}</p></#if>
      <p class="quiet">${entry.claim.id}<#if entry.claim.where?has_content> · ${entry.claim.where}</#if><#if entry.evidence()?has_content> · Evidence: ${entry.evidence()}</#if></p>
      <#if entry.claim.teeth()?has_content><p class="quiet">${entry.claim.teeth()}</p></#if>
      <#list page.figures(entry.scenarios)><p class="quiet">Figures:
        <#items as figure><a class="to-figure" href="#${figure.anchor}">${figure.title}</a><#sep> · </#items>
      </p></#list>
    </div>
    <div>
      <#if entry.claim.paper?has_content><p class="quiet">The paper: ${entry.claim.paper}</p></#if>
      <#assign all = entry.findings()>
      <#if all?has_content><@findings all[0..*6]/></#if>
      <#if all?size gt 6><details><summary>${all?size - 6} more</summary><@findings all[6..]/></details></#if>
      <#list entry.scenarios>
      <details><summary>${entry.scenarios?size} scenario<#if entry.scenarios?size != 1>s</#if></summary>
        <ul><#items as scenario><li><@scenarioLink scenario/></li></#items></ul>
      </details>
      </#list>
    </div>
  </article>
</#list>

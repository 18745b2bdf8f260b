<#assign trend = page.trend() run = trend.now ledger = run.ledger() counts = run.counts()>
<#assign audit = ledger.touched()?has_content figures = page.figures(run.scenarios)>
<#macro scenarioLink scenario><span class="badge ${scenario.status.word()}">${scenario.status.word()}</span> <a href="${page.link(scenario)}">${scenario.name}</a></#macro>
<main id="front">
<#if audit>
  <h1>The claim ledger</h1>
  <#assign paper = run.plan.paper>
  <p><#if (paper.author + paper.title)?has_content>An audit of ${paper.author}<#if paper.author?has_content && paper.title?has_content>, </#if><i>${paper.title}</i><#if paper.details?has_content>, ${paper.details}</#if>.</#if>
  The statements are in our words, and our numbers come from this run<#if run.plan.solver?has_content> of <code>${run.plan.solver}</code></#if>.</p>
  <div class="tallies">
  <#list ledger.tallies() as tally>
    <div class="tally ${tally.verdict.word()}"><b>${tally.claims}</b> ${tally.verdict.word()}<small>${tally.verdict.meaning()}</small>
      <#if tally.verdict.word() != "confirmed" && tally.claims lte 12>
        <#list ledger.entries?filter(entry -> entry.verdict().word() == tally.verdict.word()) as entry><a href="#claim-${entry.claim.id}">${entry.claim.id}</a></#list>
      </#if>
    </div>
  </#list>
  </div>
<#else>
  <h1><#if run.plan.solver?has_content>Checks of an outside solver<#else>Scenario results</#if></h1>
  <p><#if run.plan.solver?has_content><code>${run.plan.solver}</code><#else>${run.plan.subject}</#if></p>
  <div class="tallies">
  <#list {"passed": counts.passed, "failed": counts.failed, "broken": counts.broken, "skipped": counts.skipped} as word, count>
    <div class="tally ${(count > 0)?then(word, "skipped")}"><b>${count}</b> ${word}</div>
  </#list>
  </div>
</#if>
  <p class="quiet">${counts} · ${run.date()} · seed ${run.plan.settings["Seed"]!}<#if run.shard.count gt 1> · shard ${run.shard} only</#if></p>
<#if counts.failed + counts.broken gt 0>
  <p class="alarm">This run is red. <a href="#failures">See what failed.</a></p>
<#elseif run.objection()?has_content>
  <p class="alarm">This run is red. ${run.objection()?cap_first}</p>
</#if>
<#list overview.tables() as table>
  <h3>${table.title}</h3>
  <div class="wide"><table><tr><#list table.header as name><th>${name}</th></#list></tr>
  <#list table.rows as row><tr><#list row as cell><td>${cell}</td></#list></tr></#list>
  </table></div>
</#list>
<#list run.coverage().features?filter(feature -> feature.skipped?has_content)>
  <h3>Not tested, because declined or skipped</h3>
  <#items as feature>
  <details><summary>${feature.title} <span class="quiet">${feature.skipped?size} of ${feature.scenarios}</span></summary>
    <ul><#list feature.skipped as scenario><li><@scenarioLink scenario/></li></#list></ul>
  </details>
  </#items>
</#list>
  <nav>
    <a href="#suites">Browse in Allure</a>
    <#if figures?has_content><a href="#figures">Figures</a></#if>
    <a href="#scenarios">Scenarios</a>
    <a href="#trends">Trends</a>
    <a href="#loose">Loose tolerances</a>
    <a href="#provenance">Provenance</a>
  </nav>
<#if audit><#include "ledger.ftlh"></#if>

<#list run.scenarios?filter(scenario -> scenario.status.isRed())>
  <h2 id="failures">What failed</h2>
  <#items as scenario>
  <p><@scenarioLink scenario/> <span class="quiet">${scenario.feature}</span></p>
  <pre>${scenario.message}</pre>
  </#items>
</#list>

<#list run.warnings()>
  <h2 id="warnings">Warnings</h2>
  <ul><#items as text><li>${text}</li></#items></ul>
</#list>

<#if figures?has_content><h2 id="figures">Figures</h2></#if>
<#list page.groups()?keys as group><#list figures?filter(figure -> figure.scenario.group == group)>
  <h3>${group}</h3>
  <div class="figures">
  <#items as figure>
    <figure id="${figure.anchor}">
      <img data-file="${figure.image}" alt="${figure.title}">
      <figcaption>${figure.scenario.name}<br><span class="quiet">
        <a href="${page.link(figure.scenario)}">Scenario</a> ·
        <a href="#${figure.anchor}" data-file="${figure.image}" type="image/svg+xml" download="${figure.anchor}.svg">SVG</a><#if figure.data?has_content> ·
        <a href="#${figure.anchor}" data-file="${figure.data}" type="text/csv" download="${figure.anchor}.csv">Data as CSV</a></#if></span>
      </figcaption>
    </figure>
  </#items>
  </div>
</#list></#list>

  <h2 id="scenarios">Scenarios</h2>
<#list page.groups() as group, features>
  <h3>${group}</h3>
  <#list features as feature>
  <details<#if !audit && counts.total() lte 30> open</#if>>
    <summary>${feature.name} <span class="quiet">${feature.counts.passed} of ${feature.counts.total()} passed<#if feature.counts.notApplicable gt 0>; ${feature.counts.notApplicable} not applicable</#if></span></summary>
    <ul><#list feature.scenarios as scenario><li><@scenarioLink scenario/></li></#list></ul>
  </details>
  </#list>
</#list>

<#include "trends.ftlh">

  <h2 id="loose">Loose tolerances</h2>
  <p class="quiet">These comparisons use under a thousandth of their tolerance, and the gap is not round-off.</p>
<#list run.scenarios?filter(scenario -> scenario.measurements.comparisons?filter(comparison -> comparison.loose())?has_content)>
  <div class="wide"><table>
    <tr><th>Scenario</th><th>Comparison</th><th>Tolerance</th><th>Its reason</th><th>Used</th></tr>
  <#items as scenario><#list scenario.measurements.comparisons?filter(comparison -> comparison.loose()) as comparison>
    <tr><td><a href="${page.link(scenario)}">${scenario.name}</a></td><td>${comparison.what}</td>
      <td>${comparison.tolerance}</td><td>${comparison.reason}</td><td>${comparison.share()}</td></tr>
  </#list></#items>
  </table></div>
<#else>
  <p>None.</p>
</#list>

  <h2 id="provenance">Provenance</h2>
  <table>
  <#list run.machine + run.plan.settings as name, value><#if value?has_content><tr><th>${name}</th><td>${value}</td></tr></#if></#list>
  </table>
  <details><summary>Checksums of the ${run.plan.references?size} reference files</summary>
    <#list run.plan.references as name, checksum><p class="quiet">${name}: <code>${checksum}</code></p></#list>
  </details>
</main>

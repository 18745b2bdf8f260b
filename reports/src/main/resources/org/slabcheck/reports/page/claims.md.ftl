<#function md text><#return text?replace(r"[\\|*_`<\[~$]", r"\\$0", "r")?replace("\n", " ")></#function>
# The claim ledger

<#assign cited = [md(paper.author), paper.title?has_content?then("*" + md(paper.title) + "*", ""), md(paper.details)]?filter(part -> part?has_content)>
<#if cited?has_content>The claims of ${cited?join(", ")}, stated in our own words.
</#if>`slabcheck verify` generates this file, and our numbers come from its run. Sampling and single runs are evidence, not proof.

| Verdict | Claims | Meaning |
|---|--:|---|
<#list ledger.tallies() as tally>
| ${tally.verdict.word()} | ${tally.claims} | ${tally.verdict.meaning()} |
</#list>

| Claim | Section | Verdict |
|---|---|---|
<#list ledger.entries as entry>
| [${md(entry.claim.statement)}](#${entry.claim.id}) | ${md(entry.place())} | ${entry.verdict().word()} |
</#list>
<#list ledger.entries as entry>

## ${entry.claim.id}

${md(entry.claim.statement)}

<#if entry.whyUnchecked()?has_content>
**unchecked**: ${entry.whyUnchecked()}.
<#else>
**${entry.verdict().word()}**, by ${entry.evidence()}.<#if entry.claim.explanation?has_content> ${md(entry.claim.explanation)}</#if>
</#if>
<#if entry.claim.teeth()?has_content>

${md(entry.claim.teeth())}
</#if>
<#if entry.claim.paper?has_content>

The paper: ${md(entry.claim.paper)}
</#if>
<#list entry.findings()>

| Quantity | Paper | Ours |
|---|---|---|
<#items as finding>
| ${md(finding.quantity)} | ${md(finding.paper)} | ${md(finding.measured)} |
</#items>
</#list>
<#list entry.scenarios?map(scenario -> scenario.file())?sort>

Scenarios:<#assign last = ""><#items as file><#if file != last><#if last?has_content>,</#if> <#if file?matches(r"features/[\w/.-]+")>[${md(file?keep_after("/"))}](../${file})<#else>${md(file)}</#if></#if><#assign last = file></#items>
</#list>
</#list>

<%-- It is no div, so that a summary which ends inside it leaves the list page's own divs in order. --%>
@import dev.sheaf.api.text.Tag
@param Html title
@param Html body
@param String sign
@param java.util.Map<String, Object> attributes
@if(sign.isEmpty())
<section $unsafe{Tag.format(attributes)} role="note">
<p class="sheaf-callout-title">${title}</p>
${body}
</section>
@else
<details $unsafe{Tag.format(attributes)} open="${sign.equals("+")}">
<summary class="sheaf-callout-title">${title}</summary>
${body}
</details>
@endif

<%-- One level of an EPUB's contents. "below" is the next level, already printed. Readers accept only this shape. --%>
@param List<Map<String, Object>> entries
<ol>
@for(var entry : entries)
<li><a href="${(String) entry.get("link")}">${(String) entry.get("title")}</a>${(Html) entry.get("below")}</li>
@endfor
</ol>

<%-- A book's table of contents. An element of class "number" inside a link gets that link's page in data-page.
     An entry's "title" is plain text, and its "markup" the same with formulas drawn. --%>
@param String title
@param List<Map<String, Object>> entries
<div class="contents"><h1>${title}</h1>
@for(var entry : entries)
<div class="entry level-${(int) entry.get("level")} of-${(String) entry.get("of")} for-${(String) entry.get("role")}"><a href="${(String) entry.get("link")}"><%--
--%><span class="name">${(Html) entry.get("markup")}</span><span class="number"></span></a></div>
@endfor
</div>

<%-- An EPUB's contents, which are a page of the book and also the reader's menu. --%>
@param String title
@param Html list
@param List<Map<String, Object>> landmarks
<nav id="toc" epub:type="toc" role="doc-toc"><h1>${title}</h1>${list}</nav>
<nav epub:type="landmarks" hidden><ol>
@for(var mark : landmarks)
<li><a epub:type="${(String) mark.get("type")}" href="${(String) mark.get("link")}">${(String) mark.get("title")}</a></li>
@endfor
</ol></nav>

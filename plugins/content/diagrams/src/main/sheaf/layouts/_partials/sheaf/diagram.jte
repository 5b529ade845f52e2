<%-- A diagram. The kind mermaid has a source, which a script draws; graphviz and plantuml have a drawing. --%>
@param String kind
@param Html drawing = Html.EMPTY
@param String source = ""
@param String label = ""
@param String caption = ""
@param String id = ""
@param String classes = ""
<figure class="${("diagram " + classes).strip()}" id="${id.isEmpty() ? null : id}" data-diagram="${kind}"><div class="diagram-plate" dir="ltr"><%--
--%>@if(drawing.isEmpty())<pre data-label="${label.isEmpty() ? null : label}">${source}</pre>@else${drawing}@endif<%--
--%></div>@if(!caption.isEmpty())<figcaption>${caption}</figcaption>@endif</figure>

@param Page page
@for(Params entry : page.params().get("faq") instanceof List ? page.params().tables("faq") : List.<Params>of())
<h2>${entry.string("question", entry.string("q", ""))}</h2>
<p>${entry.string("answer", entry.string("a", ""))}</p>
@endfor

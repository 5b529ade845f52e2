<%-- A note, or a part of one, within another. It is no div, so that a summary which ends inside it leaves a list page in order. --%>
@param Html content
@param String url
@param String title
<section class="sheaf-wiki-note">
${content}${new Html(Html.NOT_TEXT)}<div class="sheaf-wiki-source"><a href="${url}">${title}</a></div>${new Html(Html.END_NOT_TEXT)}
</section>
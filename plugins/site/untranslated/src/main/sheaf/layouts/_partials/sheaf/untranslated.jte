<%-- The notice on a page that shows another language's text. A theme that prints this class itself also sets the text's lang. --%>
@import dev.sheaf.plugin.i18n.api.Phrases
@param Page page
<p class="sheaf-untranslated" role="note" lang="${page.site().language().tag().replace('_', '-')}" dir="auto"><%--
--%><em>${page.site().get(Phrases.class).getOrEnglish("untranslatedNotice", null)}</em></p>

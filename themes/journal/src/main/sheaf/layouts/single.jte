@param Page page
@param View view
${view.base(@`
<article>
${view.partial("opening")}
${view.partial("cover")}
${view.partial("toc")}
<div class="prose">
${page.content().html()}
</div>
${view.partial("terms")}
</article>
${view.partial("neighbours")}
`)}

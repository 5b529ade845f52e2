@import dev.sheaf.theme.handbook.*
@param Page page
@param View view
@param Html main
<!doctype html>
<html lang="${page.site().language().tag()}" dir="${page.site().language().direction().isEmpty() ? null : page.site().language().direction()}">
<head>
${view.partial("handbook/head")}
</head>
<body>
<a class="skip" href="#main">${Labels.of(page, "skip")}</a>
${view.partial("handbook/header")}
<div class="frame">
${view.partial("handbook/menu")}
<main id="main">
${main}
</main>
${view.partial("handbook/aside")}
</div>
@if(!page.site().settings().string("copyright", "").isBlank())
<footer class="foot">${page.site().settings().string("copyright", "")}</footer>
@endif
</body>
</html>

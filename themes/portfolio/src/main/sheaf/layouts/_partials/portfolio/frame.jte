@import dev.sheaf.theme.portfolio.Labels
@param Page page
@param View view
@param String title
@param Html main
!{Language language = page.site().language();}
<!doctype html>
<html lang="${language.tag()}" dir="${language.writingDirection()}">
<head>
${view.partial("portfolio/head", "title", title)}
</head>
<body>
<a class="skip" href="#main">${Labels.of(page, "skip")}</a>
${view.partial("portfolio/header")}
<main id="main">
${main}
</main>
${view.partial("portfolio/footer")}
</body>
</html>

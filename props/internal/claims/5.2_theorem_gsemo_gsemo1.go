package claims

var time52 = timeClaim("5.2")

neighbour-pm0-registers = toto je program pro registrový stroj PM/0, který pilha nespouští
    .label = kód operace, registr, úroveň a operand
    .help = spusťte ho na VM svého kurzu; `pilha machines` vypíše stroje, které pilha spouští

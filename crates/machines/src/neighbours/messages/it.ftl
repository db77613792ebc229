neighbour-pm0-registers = questo è un programma per la macchina a registri PM/0, che pilha non esegue
    .label = un codice, un registro, un livello e un operando
    .help = eseguilo sulla VM del tuo corso; `pilha machines` elenca le macchine che pilha esegue

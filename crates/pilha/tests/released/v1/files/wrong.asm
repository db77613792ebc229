const 1
prnti
return

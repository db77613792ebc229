prints " 7.00"
return

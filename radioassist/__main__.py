from radioassist.cli import main

main()

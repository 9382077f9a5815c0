from ercot_das.cli import main

main()

from ercot_das.cli.application import main

main()

class Bare
{
    static int sides(String shape)
    {
        switch (shape)
        {
            case "line":
                return 1;
            case "square":
            case "kite":
                return 4;
        }
        return 0;
    }
}

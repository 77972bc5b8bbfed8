class Padded
{
    static int braced( String side )
    {
        switch ( side )
        {
            case "left":
            {
                int width = 1;
                return width;
            }
            // Both of the others.
            case "right":
            case "top":
                int width = 2;
                return width;
        }
        return 0;
    }

    static int bare( String side )
    {
        switch ( side )
        {
            case "left":
                return 1;
            // Seldom used.
            case "right":
                return 2;
            case "top":
                return 3;
        }
        return 0;
    }
}
